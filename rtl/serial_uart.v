// An 8N1 UART. Both directions share one divider, at eight ticks a bit.
//
//   rx_i        ~~\___X_0_X .. X_7_/~~~~~~
//   rx_valid_o  _____________________/\___   one cycle, in the middle of the stop bit
//
// A low stop bit gives rx_error_o with rx_valid_o, once, however long the line stays low. A low
// pulse shorter than half a bit is ignored. tx_data_i must stay as it is while tx_valid_i is high:
// it is not copied, and tx_ready_o comes as its stop bit begins.
module serial_uart #(
    parameter integer CLK_HZ = 12_000_000,
    parameter integer BAUD   = 19200
) (
    input wire clk_i,
    input wire rst_i,

    input  wire       rx_i,
    output wire       rx_valid_o,
    output wire [7:0] rx_data_o,
    output wire       rx_error_o,

    output wire       tx_o,
    input  wire       tx_valid_i,
    input  wire [7:0] tx_data_i,
    output wire       tx_ready_o
);
  localparam integer Divisor = (CLK_HZ + 4 * BAUD) / (8 * BAUD);
  localparam integer Mismatch = Divisor * 8 * BAUD - CLK_HZ;
  localparam integer DividerBits = $clog2(Divisor);
  localparam integer Reload = Divisor - 2;

  generate
    if (Divisor < 2 || Mismatch > CLK_HZ / 50 || -Mismatch > CLK_HZ / 50) begin : gen_bad_baud
      error_baud_rate_is_over_2_percent_off_at_this_clock u_error ();
    end
  endgenerate

  // Counts down to -1, so the sign is the tick.
  reg [DividerBits:0] divider_q;
  wire tick = divider_q[DividerBits];

  always @(posedge clk_i) divider_q <= rst_i || tick ? Reload[DividerBits:0] : divider_q - 1'b1;

  // ---- Receiver ----

  reg [1:0] rx_sync_q;
  reg was_high_q, receiving_q;
  reg [2:0] rx_phase_q;
  reg [8:0] shift_q;  // starts as ones; the start bit reaching bit 0 marks a whole byte

  wire rx = rx_sync_q[1];
  wire sample = tick && receiving_q && rx_phase_q == 3'd3;
  wire false_start = &shift_q && rx;

  always @(posedge clk_i) begin
    rx_sync_q <= {rx_sync_q[0], rx_i};
    if (tick) was_high_q <= rx;
    if (!receiving_q) begin
      receiving_q <= tick && was_high_q && !rx;
      rx_phase_q <= 3'd0;
      shift_q <= 9'h1ff;
    end else if (tick) begin
      rx_phase_q <= rx_phase_q + 1'b1;
      if (sample) shift_q <= {rx, shift_q[8:1]};
      if (sample && (false_start || !shift_q[0])) receiving_q <= 1'b0;
    end
    if (rst_i) {was_high_q, receiving_q} <= 2'b00;
  end

  assign rx_valid_o = sample && !shift_q[0];
  assign rx_data_o  = shift_q[8:1];
  assign rx_error_o = !rx;

  // ---- Transmitter ----

  // The next bit to send. Data bits are 8 to 15, so that the low three bits index the byte.
  localparam [3:0] StartBit = 4'd7, StopBit = 4'd0;

  reg [2:0] tx_phase_q;
  reg [3:0] tx_bit_q;
  reg tx_low_q;  // inverted, so the line is idle from FPGA configuration on

  wire tx_step = tick && tx_valid_i && &tx_phase_q;

  always @(posedge clk_i) begin
    if (tick) tx_phase_q <= tx_phase_q + 1'b1;
    if (tx_step) begin
      tx_low_q <= tx_bit_q[3] ? !tx_data_i[tx_bit_q[2:0]] : tx_bit_q != StopBit;
      tx_bit_q <= tx_ready_o ? StartBit : tx_bit_q + 1'b1;
    end
    if (rst_i) {tx_phase_q, tx_bit_q, tx_low_q} <= {3'd0, StartBit, 1'b0};
  end

  assign tx_ready_o = tx_step && tx_bit_q == StopBit;
  assign tx_o = !tx_low_q;
endmodule
