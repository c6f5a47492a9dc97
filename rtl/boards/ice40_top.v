// serial_display on any of the iCE40 boards; BOARD.pcf beside this file places the pins.
//
// iCE40 pins do not tolerate 5 V. Unless POLL or READS is set, LCD_RW stays low and LCD_DIR high,
// so the panel never drives the data pins. Ports are single bits so that the pin file also names
// the ports of the netlist that is recovered from the bitstream.
module ice40_top #(
    parameter integer CLK_HZ         = 12_000_000,
    parameter integer BAUD           = 19200,
    parameter integer COLUMNS        = 16,
    parameter integer ROWS           = 2,
    parameter integer SPLIT          = 0,
    parameter integer REPAINT_MS     = 1000,
    parameter integer BUS_WIDTH      = 4,
    parameter integer POLL           = 0,
    parameter integer READS          = 0,
    parameter         TIMING         = "module",
    parameter integer LED_ACTIVE_LOW = 0
) (
    input  wire CLK,
    input  wire RESET_N,  // pulled up, so it may be left open
    input  wire RX,
    output wire TX,
    output wire LED_READY,
    output wire LED_ERROR,
    output wire BACKLIGHT,
    output wire LCD_E,
    output wire LCD_RS,
    output wire LCD_RW,
    output wire LCD_DIR,
    inout  wire LCD_DB0, LCD_DB1, LCD_DB2, LCD_DB3, LCD_DB4, LCD_DB5, LCD_DB6, LCD_DB7,
    inout  wire SCL, SDA
);
  // Flip-flops start at zero, and block RAM needs a few microseconds more before it reads right.
  reg [7:0] hold_q = 8'd0;
  reg [1:0] pressed_q = 2'b00;
  wire rst = !hold_q[7];

  always @(posedge CLK) begin
    pressed_q <= {pressed_q[0], !RESET_N};
    if (pressed_q[1]) hold_q <= 8'd0;
    else if (rst) hold_q <= hold_q + 1'b1;
  end

  wire ready, error, db_oe, scl_in, sda_in, scl_oe, sda_oe;
  wire [7:0] db_out, db_in;

  serial_display #(
      .CLK_HZ(CLK_HZ), .BAUD(BAUD), .COLUMNS(COLUMNS), .ROWS(ROWS), .SPLIT(SPLIT),
      .REPAINT_MS(REPAINT_MS), .BUS_WIDTH(BUS_WIDTH), .POLL(POLL), .READS(READS), .TIMING(TIMING)
  ) u_display (
      .clk_i(CLK), .rst_i(rst), .rx_i(RX), .tx_o(TX),
      .ready_o(ready), .error_o(error), .backlight_o(BACKLIGHT),
      .lcd_e_o(LCD_E), .lcd_rs_o(LCD_RS), .lcd_rw_o(LCD_RW), .lcd_dir_o(LCD_DIR),
      .lcd_db_o(db_out), .lcd_db_oe_o(db_oe), .lcd_db_i(db_in),
      .scl_i(scl_in), .sda_i(sda_in), .scl_oe_o(scl_oe), .sda_oe_o(sda_oe)
  );

  assign LED_READY = ready ^ (LED_ACTIVE_LOW != 0);
  assign LED_ERROR = error ^ (LED_ACTIVE_LOW != 0);

  // Three-state pads with no registers. I2C is open drain; 4-bit wiring leaves DB3..0 undriven.
  SB_IO #(.PIN_TYPE(6'b1010_01)) u_pads[9:0] (
      .PACKAGE_PIN({SCL, SDA, LCD_DB7, LCD_DB6, LCD_DB5, LCD_DB4, LCD_DB3, LCD_DB2, LCD_DB1, LCD_DB0}),
      .OUTPUT_ENABLE({scl_oe, sda_oe, {4{db_oe}}, {4{db_oe && BUS_WIDTH == 8}}}),
      .D_OUT_0({2'b00, db_out}),
      .D_IN_0({scl_in, sda_in, db_in})
  );
endmodule
