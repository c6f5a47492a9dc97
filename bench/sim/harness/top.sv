// Any design, with a level translator, two open-drain lines and the DPI panels on its pins. Its
// other ports are the top's own. scripts/design-headers.sh writes the two included files.
`include "design.svh"

module top (
    `include "host_ports.svh"

    // For harness.c. A design without one of the panels leaves that one's inputs unused.
    /* verilator lint_off UNUSEDSIGNAL */
    input  logic [1:0] rig_unplug_i,  // segments, characters
    input  logic       rig_strobe_i,  // a stray pulse on E
    input  logic [1:0] rig_hold_i,    // a fault keeps SCL, SDA low
    input  logic [1:0] rig_backpack_i,  // all but the design: who pulls the backpack's SCL, SDA
    input  chandle     rig_verdict_i, // for ram_watch; null until the design has been reset
    /* verilator lint_on UNUSEDSIGNAL */
    output logic [7:0] rig_pins_o,    // see pins.h
    output logic [8:0] rig_sampled_o, // RS, and DB as the design saw it at the last clock edge
    output logic [1:0] rig_backpack_o,  // the design does
    output chandle     rig_chars_o,
    output chandle     rig_segments_o
);
  /* verilator lint_off PINCONNECTEMPTY */
`ifdef HAS_CHARS
  wire lcd_e_o, lcd_rs_o, lcd_rw_o, lcd_db_oe_o, lcd_dir_o;
  wire [7:0] lcd_db_o, panel_db;
  // A translator that faces the panel brings nothing back.
  wire [7:0] lcd_db_i = lcd_dir_o ? lcd_db_o : panel_db;

`ifdef ON_BACKPACK
  // The panel is behind the backpack, which backpack_rig.c models.
  assign {panel_db, rig_sampled_o} = {8'hff, lcd_rs_o, lcd_db_i};
  assign rig_chars_o = null;
`else
  // Registered, since Verilator recomputes all that follows an input at every edge.
  logic unplug_q = 1'b0, strobe_q = 1'b0;
  always_ff @(posedge clk_i) {unplug_q, strobe_q} <= {rig_unplug_i[0], rig_strobe_i};
  always_ff @(posedge clk_i) rig_sampled_o <= {lcd_rs_o, lcd_db_i};

  st7066u_panel chars (
      .clk_i, .e_i((lcd_e_o || strobe_q) && !unplug_q), .rs_i(lcd_rs_o), .rw_i(lcd_rw_o),
      .db_i(lcd_db_oe_o ? lcd_db_o : 8'hff), .db_oe_i(lcd_dir_o),
      .db_o(panel_db), .db_oe_o(), .error_o()
  );
  assign rig_chars_o = chars.handle;
`endif
  assign rig_pins_o[7:4] = {lcd_rw_o, lcd_db_oe_o, lcd_dir_o, lcd_e_o};
`else
  assign rig_chars_o = null;
  assign {rig_pins_o[7:4], rig_sampled_o} = '0;
`endif

`ifdef HAS_BACKPACK
  wire backpack_scl_oe_o, backpack_sda_oe_o;
  /* verilator lint_off UNUSEDSIGNAL */
  wire backpack_scl_i, backpack_sda_i;  // a board's pads need neither
  /* verilator lint_on UNUSEDSIGNAL */
  assign rig_backpack_o = {backpack_scl_oe_o, backpack_sda_oe_o};
  assign {backpack_scl_i, backpack_sda_i} = ~(rig_backpack_i | rig_backpack_o);
`elsif ON_BACKPACK
  // The master alone, whose one bus is the backpack's.
  wire scl_oe_o, sda_oe_o, scl_i, sda_i;
  assign rig_backpack_o = {scl_oe_o, sda_oe_o};
  assign {scl_i, sda_i} = ~(rig_backpack_i | rig_backpack_o);
`else
  assign rig_backpack_o = '0;
`endif

`ifdef HAS_SEGMENTS
  wire scl_oe_o, sda_oe_o, scl_i, sda_i;
  wire [1:0] panel_pulls;
  wire [1:0] plugged_pulls = rig_unplug_i[1] ? 2'b00 : panel_pulls;
  wire [1:0] other_pulls = plugged_pulls | rig_hold_i;
  assign {scl_i, sda_i} = ~(other_pulls | {scl_oe_o, sda_oe_o});

  pcf8576_panel segments (
      .clk_i, .scl_i(scl_i || rig_unplug_i[1]), .sda_i(sda_i || rig_unplug_i[1]),
      .scl_oe_o(panel_pulls[1]), .sda_oe_o(panel_pulls[0]), .error_o()
  );
  assign rig_segments_o = segments.handle;
  assign rig_pins_o[3:0] = {plugged_pulls, scl_oe_o, sda_oe_o};
`else
  assign rig_segments_o = null;
  assign rig_pins_o[3:0] = '0;
`endif
  /* verilator lint_on PINCONNECTEMPTY */

  `WRAPPED_DESIGN dut (.*);
endmodule
