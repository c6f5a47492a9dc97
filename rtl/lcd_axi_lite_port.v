// An AXI4-Lite slave in front of lcd_registers. No input reaches an AXI output within the cycle.
// A write of less than a whole word has no effect, and is answered with SLVERR.
//
//   awvalid, wvalid  _/~~~~~~~~~~~\_________      arvalid  _/~~~\_________
//   wr_ready_i       _____/~~~\_____________      arready  ~~~~~\_______/~
//   awready, wready  _________/~~~\_________      rvalid   _____/~~~~~~~\_
//   bvalid           _____________/~~~~~~~\_      rready   _________/~~~\_
module lcd_axi_lite_port (
    input wire clk_i,
    input wire rst_i,

    input  wire        awvalid_i,
    input  wire        wvalid_i,
    input  wire [ 3:0] wstrb_i,
    output wire        write_ready_o,  // both AWREADY and WREADY
    output wire        bvalid_o,
    input  wire        bready_i,
    output wire [ 1:0] bresp_o,
    input  wire        arvalid_i,
    output wire        arready_o,
    output wire        rvalid_o,
    input  wire        rready_i,
    output wire [31:0] rdata_o,

    output wire        wr_valid_o,
    input  wire        wr_ready_i,
    input  wire [31:0] rd_data_i
);
  reg taken_q = 1'b0, bvalid_q = 1'b0, refused_q = 1'b0, rvalid_q = 1'b0;
  reg [31:0] rdata_q = 32'd0;

  wire offered = awvalid_i && wvalid_i && !taken_q && !bvalid_q;
  wire whole_word = &wstrb_i;

  always @(posedge clk_i) begin
    taken_q  <= offered && (wr_ready_i || !whole_word);
    bvalid_q <= taken_q || (bvalid_q && !bready_i);
    if (taken_q) refused_q <= !whole_word;

    rvalid_q <= rvalid_q ? !rready_i : arvalid_i;
    if (!rvalid_q) rdata_q <= rd_data_i;

    if (rst_i) {taken_q, bvalid_q, rvalid_q} <= 3'b000;
  end

  assign wr_valid_o = offered && whole_word;
  assign write_ready_o = taken_q;
  assign bvalid_o = bvalid_q;
  assign bresp_o = {refused_q, 1'b0};
  assign arready_o = !rvalid_q;
  assign rvalid_o = rvalid_q;
  assign rdata_o = rdata_q;
endmodule
