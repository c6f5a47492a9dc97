// st7066u_master, a level translator and the DPI panel, as char_driver.c sees them.
module char_top #(
    parameter int CLK_HZ = 12000000,
    parameter int BUS_WIDTH = 4,
    parameter int POLL = 0,
    parameter int READS = 0,
    parameter int TWO_LINE = 1
) (
    // What harness.c needs of any top.
    input  logic       clk_i,
    input  logic       rst_i,
    input  logic       valid_i,
    input  logic [9:0] request_i,     // read, RS, data
    output logic       taken_o,       // the last clock edge moved a request
    output logic       idle_o,
    output logic       error_o,
    input  logic       await_idle_i,
    output logic       attention_o,   // the harness must look before the next cycle
    input  logic       unplug_i,
    output chandle     panel_o,
    output int         clk_hz_o,
    output logic       is_segment_o,
    output int         waiting_o,     // cycles in which the master has waited for others

    output logic       rsp_valid_o,
    output logic [7:0] rsp_data_o,
    input  logic       rsp_ready_i,
    input  logic       stray_strobe_i,
    output logic       turn_error_o,  // the translator was turned out of order
    output logic [3:0] wiring_o       // 8-bit, polls, reads, two lines
);
  logic lcd_e, lcd_rs, lcd_rw, lcd_db_oe, lcd_dir;
  logic [7:0] master_db, panel_db;
  // A translator that faces the panel brings nothing back.
  wire [7:0] lcd_db = lcd_dir ? master_db : panel_db;

  st7066u_master #(
      .CLK_HZ(CLK_HZ),
      .BUS_WIDTH(BUS_WIDTH),
      .POLL(POLL),
      .READS(READS),
      .TWO_LINE(TWO_LINE)
  ) master (
      .clk_i,
      .rst_i,
      .req_valid_i(valid_i),
      .req_read_i(request_i[9]),
      .req_rs_i(request_i[8]),
      .req_data_i(request_i[7:0]),
      .req_ready_o(idle_o),
      .rsp_valid_o,
      .rsp_data_o,
      .rsp_ready_i,
      .resync_i(1'b0),
      .error_o,
      .lcd_e_o(lcd_e),
      .lcd_rs_o(lcd_rs),
      .lcd_rw_o(lcd_rw),
      .lcd_db_o(master_db),
      .lcd_db_oe_o(lcd_db_oe),
      .lcd_dir_o(lcd_dir),
      .lcd_db_i(lcd_db)
  );

  // Registered, since Verilator recomputes all that follows an input at every edge.
  logic unplug_q = 1'b0, stray_strobe_q = 1'b0;
  always_ff @(posedge clk_i) {unplug_q, stray_strobe_q} <= {unplug_i, stray_strobe_i};

  /* verilator lint_off PINCONNECTEMPTY */
  st7066u_panel #(
      .BUS_WIDTH(BUS_WIDTH)
  ) panel (
      .clk_i,
      .e_i((lcd_e | stray_strobe_q) & !unplug_q),
      .rs_i(lcd_rs),
      .rw_i(lcd_rw),
      .db_i(lcd_db_oe ? master_db : 8'hff),
      .db_oe_i(lcd_dir),
      .db_o(panel_db),
      .db_oe_o(),
      .error_o()
  );
  /* verilator lint_on PINCONNECTEMPTY */

  assign panel_o = panel.handle;
  assign clk_hz_o = CLK_HZ;
  assign is_segment_o = 1'b0;
  assign wiring_o = {BUS_WIDTH == 8, POLL != 0, READS != 0, TWO_LINE != 0};

  initial {taken_o, turn_error_o} = '0;
  always_ff @(posedge clk_i) taken_o <= valid_i && idle_o;
  always_ff @(posedge clk_i) waiting_o <= waiting_o + 32'(idle_o || rsp_valid_o);
  assign attention_o = taken_o || rsp_valid_o || (await_idle_i && idle_o);

  // The panel cannot see the FPGA's side of the translator, so that is watched here.
  if (POLL != 0 || READS != 0) begin : g_turn_watch
    logic [2:0] turn_q;
    logic reset_q = 1'b1;
    wire [2:0] moved = turn_q ^ {lcd_db_oe, lcd_dir, lcd_e};
    always_ff @(posedge clk_i) begin
      turn_q  <= {lcd_db_oe, lcd_dir, lcd_e};
      reset_q <= rst_i;
      if ((lcd_db_oe && !lcd_dir) || (!reset_q && (moved & (moved - 3'd1)) != 0)) turn_error_o <= 1'b1;
    end
  end
endmodule
