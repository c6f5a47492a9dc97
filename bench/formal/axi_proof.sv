// lcd_axi_lite_port under any master that holds each VALID until its READY, and registers that
// take a write when they like.
module axi_proof #(
    parameter int COVER = 0
) (
    input logic        clk_i, any_rst_i, any_awvalid_i, any_wvalid_i, any_arvalid_i,
    input logic        bready_i, rready_i, wr_ready_i,
    input logic [ 3:0] any_wstrb_i,
    input logic [31:0] rd_data_i
);
  wire rst = any_rst_i && COVER == 0;
  logic write_ready, bvalid, arready, rvalid, wr_valid;
  logic [1:0] bresp;
  logic [31:0] rdata;

  logic aw_waits_q = 1'b0, w_waits_q = 1'b0, ar_waits_q = 1'b0;
  logic b_owed_q = 1'b0, r_owed_q = 1'b0, written_q = 1'b0, overdue_q = 1'b0, partial_q = 1'b0;
  logic [3:0] wstrb_q = 4'd0;
  logic [31:0] read_q = 32'd0;

  wire awvalid = aw_waits_q || any_awvalid_i;
  wire wvalid = w_waits_q || any_wvalid_i;
  wire arvalid = ar_waits_q || any_arvalid_i;
  wire [3:0] wstrb = w_waits_q ? wstrb_q : any_wstrb_i;

  lcd_axi_lite_port u_port (
      .clk_i, .rst_i(rst), .awvalid_i(awvalid), .wvalid_i(wvalid), .wstrb_i(wstrb),
      .write_ready_o(write_ready), .bvalid_o(bvalid), .bready_i, .bresp_o(bresp),
      .arvalid_i(arvalid), .arready_o(arready), .rvalid_o(rvalid), .rready_i, .rdata_o(rdata),
      .wr_valid_o(wr_valid), .wr_ready_i, .rd_data_i
  );

  always_ff @(posedge clk_i) begin
    aw_waits_q <= awvalid && !write_ready;
    w_waits_q <= wvalid && !write_ready;
    ar_waits_q <= arvalid && !arready;
    wstrb_q <= wstrb;
    written_q <= !write_ready && (written_q || (wr_valid && wr_ready_i));
    overdue_q <= awvalid && wvalid && wr_ready_i && !b_owed_q && !write_ready;

    if (bvalid && bready_i) b_owed_q <= 1'b0;
    if (write_ready) {b_owed_q, partial_q} <= {1'b1, !(&wstrb)};
    if (rvalid && rready_i) r_owed_q <= 1'b0;
    if (arvalid && arready) {r_owed_q, read_q} <= {1'b1, rd_data_i};

    if (rst) {aw_waits_q, w_waits_q, ar_waits_q, b_owed_q, r_owed_q, written_q, overdue_q} <= 7'd0;
  end

  always_comb begin
    // Each request gets one response, which stands unchanged until it is taken.
    assert (!write_ready || (awvalid && wvalid && !b_owed_q));
    assert (bvalid == b_owed_q);
    assert (!bvalid || bresp == {partial_q, 1'b0});
    assert (arready == !r_owed_q);
    assert (rvalid == r_owed_q);
    assert (!rvalid || rdata == read_q);
    // A whole word reaches the registers once, and nothing else does.
    assert (!wr_valid || (awvalid && wvalid && &wstrb && !written_q));
    assert (!write_ready || written_q == &wstrb);
    assert (!overdue_q || write_ready);

    cover (bvalid && bready_i && !partial_q);
    cover (bvalid && !bready_i && partial_q);
    cover (rvalid && !rready_i && arvalid);
  end
endmodule
