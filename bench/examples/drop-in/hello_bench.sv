// A bench that owes lcdbench nothing but its two panels, which share the driver's pins.
module hello_bench #(
    parameter int E_CYCLES = 3
);
  logic clk = 0, e, rs, done, small_error, large_error;
  logic [7:0] db;

  always #41.667ns clk <= !clk;

  hello_lcd #(.E_CYCLES(E_CYCLES)) driver (.clk, .lcd_e(e), .lcd_rs(rs), .lcd_db(db), .done);

  /* verilator lint_off PINCONNECTEMPTY */
  st7066u_panel #(.PANEL("cg046"), .BUS_WIDTH(8)) small_panel (
      .clk_i(1'b0), .e_i(e), .rs_i(rs), .rw_i(1'b0), .db_i(db), .db_oe_i(1'b1),
      .db_o(), .db_oe_o(), .error_o(small_error)
  );
  st7066u_panel #(.PANEL("c204"), .BUS_WIDTH(8)) large_panel (
      .clk_i(1'b0), .e_i(e), .rs_i(rs), .rw_i(1'b0), .db_i(db), .db_oe_i(1'b1),
      .db_o(), .db_oe_o(), .error_o(large_error)
  );
  /* verilator lint_on PINCONNECTEMPTY */

  always @(posedge clk) if (done) $finish;
  final $display("%s", small_error || large_error ? "FAILED" : "PASSED");
endmodule
