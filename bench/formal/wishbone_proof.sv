// lcd_wishbone_port under any master, classic or pipelined, that holds a request until it is
// acknowledged or abandoned, and registers that take a write when they like.
module wishbone_proof #(
    parameter int COVER = 0
) (
    input logic clk_i, any_rst_i, cyc_i, any_stb_i, any_we_i, wr_ready_i
);
  wire rst = any_rst_i && COVER == 0;
  logic ack, stall, wr_valid;
  logic waiting_q = 1'b0, we_q = 1'b0, written_q = 1'b0, overdue_q = 1'b0, reset_q = 1'b0;

  wire stb = cyc_i && waiting_q || any_stb_i;
  wire we = waiting_q ? we_q : any_we_i;
  wire requested = cyc_i && stb;
  wire writes = wr_valid && wr_ready_i;

  lcd_wishbone_port u_port (
      .clk_i, .rst_i(rst), .wb_cyc_i(cyc_i), .wb_stb_i(stb), .wb_we_i(we), .wb_ack_o(ack),
      .wb_stall_o(stall), .wr_valid_o(wr_valid), .wr_ready_i
  );

  always_ff @(posedge clk_i) begin
    waiting_q <= requested && !ack && !rst;
    written_q <= requested && !ack && !rst && (written_q || writes);
    overdue_q <= requested && !ack && !rst && (!we || wr_ready_i);
    {we_q, reset_q} <= {we, rst};
  end

  always_comb begin
    assert (!ack || (requested && waiting_q));
    assert (ack == (requested && !stall));
    assert (!(reset_q && ack));
    // A write reaches the registers once, before its acknowledge, and nothing else does.
    assert (!wr_valid || (requested && we && !written_q));
    assert (!ack || written_q == we);
    assert (!(overdue_q && requested) || ack);

    cover (ack && we);
    cover (ack && !we);
    cover (waiting_q && !cyc_i);
  end
endmodule
