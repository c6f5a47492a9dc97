// A Wishbone B4 slave in front of lcd_registers: 32 bits wide, with 32-bit granularity.
//
// It stalls a request until the cycle in which it acknowledges it, which suits classic and
// pipelined masters alike. A classic master leaves wb_stall_o open.
//
//   wb_stb_i    _/~~~~~~~~~~~\_
//   wr_ready_i  _____/~~~\_____
//   wb_ack_o    _________/~~~\_
//   wb_stall_o  ~~~~~~~~~\___/~
module lcd_wishbone_port (
    input wire clk_i,
    input wire rst_i,

    input  wire wb_cyc_i,
    input  wire wb_stb_i,
    input  wire wb_we_i,
    output wire wb_ack_o,
    output wire wb_stall_o,

    output wire wr_valid_o,
    input  wire wr_ready_i
);
  reg ack_q = 1'b0;

  wire requested = wb_cyc_i && wb_stb_i;

  always @(posedge clk_i) ack_q <= !rst_i && requested && !ack_q && (!wb_we_i || wr_ready_i);

  assign wr_valid_o = requested && wb_we_i && !ack_q;
  assign wb_ack_o = requested && ack_q;
  assign wb_stall_o = !ack_q;
endmodule
