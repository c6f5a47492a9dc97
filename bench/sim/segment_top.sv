// pcf8576_master, two open-drain lines and the DPI panel, as segment_driver.c sees them.
module segment_top #(
    parameter int CLK_HZ = 12000000,
    parameter TIMING = "module",
    parameter int CHIPS = 1,
    parameter int ADDRESS = 'h38
) (
    // What harness.c needs of any top.
    input  logic       clk_i,
    input  logic       rst_i,
    input  logic       valid_i,
    /* verilator lint_off UNUSEDSIGNAL */
    input  logic [9:0] request_i,     // unused, last, data
    /* verilator lint_on UNUSEDSIGNAL */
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

    output logic       done_o,
    output logic       nack_o,
    output int         stretch_o,  // cycles that the master last waited for SCL to rise
    output logic [3:0] chips_o,
    output logic [6:0] address_o,

    // For line_faults.c. Pairs of bits are SCL, SDA.
    input  logic [1:0] hold_i,      // a fault keeps the line low
    output logic [3:0] pulls_o,     // the panel's, the master's
    input  logic [3:0] watch_i,     // attention when these pulls...
    input  logic [3:0] last_seen_i  // ...differ from this
);
  logic ready;
  logic [1:0] master_pulls, panel_pulls;

  assign pulls_o = {unplug_i ? 2'b00 : panel_pulls, master_pulls};
  wire [1:0] lines = ~(pulls_o[3:2] | master_pulls | hold_i);
  wire scl = lines[1];
  wire sda = lines[0];

  pcf8576_master #(
      .CLK_HZ(CLK_HZ),
      .TIMING(TIMING),
      .CHIPS(CHIPS),
      .ADDRESS(7'(ADDRESS))
  ) master (
      .clk_i,
      .rst_i,
      .req_valid_i(valid_i),
      .req_last_i(request_i[8]),
      .req_data_i(request_i[7:0]),
      .req_ready_o(ready),
      .done_o,
      .error_o,
      .nack_o,
      .idle_o,
      .scl_i(scl),
      .sda_i(sda),
      .scl_oe_o(master_pulls[1]),
      .sda_oe_o(master_pulls[0])
  );

  /* verilator lint_off PINCONNECTEMPTY */
  pcf8576_panel #(
      .TIMING(TIMING)
  ) panel (
      .clk_i,
      .scl_i(scl | unplug_i),
      .sda_i(sda | unplug_i),
      .scl_oe_o(panel_pulls[1]),
      .sda_oe_o(panel_pulls[0]),
      .error_o()
  );
  /* verilator lint_on PINCONNECTEMPTY */

  assign panel_o = panel.handle;
  assign clk_hz_o = CLK_HZ;
  assign is_segment_o = 1'b1;
  assign chips_o = 4'(CHIPS);
  assign address_o = 7'(ADDRESS);

  initial taken_o = 1'b0;
  always_ff @(posedge clk_i) taken_o <= valid_i && ready;
  wire stretched = !master_pulls[1] && !scl;
  always_ff @(posedge clk_i) begin
    waiting_o <= waiting_o + 32'(idle_o || ready || stretched || (hold_i[0] && !master_pulls[0]));
    stretch_o <= master_pulls[1] || idle_o && valid_i ? 0 : stretch_o + 32'(stretched && !error_o && !idle_o);
  end
  assign attention_o = taken_o || done_o || (await_idle_i && idle_o) ||
      (pulls_o & watch_i) != last_seen_i;
endmodule
