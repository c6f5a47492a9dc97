// Bus master for a character panel behind a PCF8574 I2C backpack, at 100 kHz. It initialises the
// panel after each reset, whatever state that left it in, and then takes one instruction or data
// byte at a time. The request port is st7066u_master's, without reads.
//
// A request moves on a clock edge with valid and ready high. Ready does not depend on valid, and
// means that the backpack has acknowledged everything before. The DL bit of a function set is
// cleared. Each request is one transfer, whose bytes are the levels of the expander's pins:
//
//   req_valid_i  _/~~~\______________________________________________ .. ____
//   req_ready_o  ~~~~~\______________________________________________ .. _/~~
//   SDA               S address X settle X high X high X low  X low  P
//   RS           ========================X===========================    settle: only if RS changes
//   E            _______________________________/~~~~~~\______/~~~~~~\___
//
// With nothing to send it probes the backpack every 5 ms, with ready low. That carries backlight_i,
// and notices a backpack that has gone. After any transfer that fails, error_o is high and ready is
// low until the panel has been initialised again. It is then blank, so the host must redraw it.
module lcd_backpack_master #(
    parameter integer CLK_HZ               = 12_000_000,
    parameter [6:0]   ADDRESS              = 7'h27,          // 20h to 27h, or 38h to 3Fh
    parameter [31:0]  PIN_MAP              = 32'h0124_5673,  // a digit each: RS R/W E DB4..DB7 backlight
    parameter integer BACKLIGHT_ACTIVE_LOW = 0,
    parameter integer TWO_LINE             = 1,
    parameter integer FONT_5X11            = 0,    // one-line mode only
    parameter integer RESYNC               = 0,    // serve resync_i
    parameter integer OSC_KHZ              = 190,  // the slowest oscillator that the waits allow for

    // The defaults suit every supported module.
    parameter integer T_EXEC_NS     = 43_000,     // at 270 kHz
    parameter integer T_CLEAR_NS    = 1_530_000,  // at 270 kHz; also Return Home
    parameter integer T_POWER_ON_NS = 40_000_000,
    parameter integer T_TIMEOUT_NS  = 25_000_000  // for a line that is held low
) (
    input wire clk_i,
    input wire rst_i,  // synchronous; one cycle is enough

    // Requests
    input  wire       req_valid_i,
    output wire       req_ready_o,
    input  wire       req_rs_i,     // 0: instruction, 1: data
    input  wire [7:0] req_data_i,
    input  wire       resync_i,     // this request is no access: repeat wake-up and function set

    input  wire backlight_i,  // 1: on
    output wire error_o,

    // Bus: an enable of 1 pulls the line low
    input  wire scl_i,
    input  wire sda_i,
    output wire scl_oe_o,
    output wire sda_oe_o
);
  // ---- Times, in clock cycles ----

  localparam integer TooLong = 32'h3fff_ffff;

  function integer scaled_up(input integer value, input integer times, input integer over);
    reg [63:0] wide;
    begin
      wide = (64'd1 * value * times + 64'd1 * over - 64'd1) / (64'd1 * over);
      scaled_up = wide > 64'd1 * TooLong ? TooLong : wide[31:0];
    end
  endfunction

  function integer max(input integer a, input integer b);
    max = a > b ? a : b;
  endfunction

  // E is low for a whole byte of the bus between two strobes, so only a clear needs a timer.
  localparam integer ByteNs = 90_000;
  localparam integer ExecNs = scaled_up(T_EXEC_NS, 270, max(OSC_KHZ, 1));
  localparam integer ClearNs = scaled_up(T_CLEAR_NS, 270, max(OSC_KHZ, 1));
  // One long pause serves between probes, eight times over for the power-on, and after the first
  // wake-up nibble, which may complete a half-sent Return Home.
  localparam integer LongNs = max(scaled_up(T_POWER_ON_NS, 1, 8), max(4_100_000, ClearNs));
  localparam integer ClearCycles = scaled_up(ClearNs, CLK_HZ, 1_000_000_000);
  localparam integer LongCycles = scaled_up(LongNs, CLK_HZ, 1_000_000_000);
  localparam integer CountBits = $clog2(max(LongCycles, 1) + 1);

  // The byte that gives the signals these levels. They are in the order of PIN_MAP.
  function [7:0] on_pins(input [7:0] signals);
    integer n;
    begin
      on_pins = 8'h00;
      for (n = 0; n < 8; n = n + 1) on_pins = on_pins | {7'd0, signals[n]} << PIN_MAP[4*n+:4];
    end
  endfunction

  generate
    if (ADDRESS[6:3] != 4'b0100 && ADDRESS[6:3] != 4'b0111) begin : gen_bad_address
      error_ADDRESS_must_be_20h_to_27h_or_38h_to_3Fh u_error ();
    end
    if (on_pins(8'hff) != 8'hff) begin : gen_bad_map
      error_PIN_MAP_must_name_each_of_pins_0_to_7_once u_error ();
    end
    if (TWO_LINE != 0 && FONT_5X11 != 0) begin : gen_bad_font
      error_FONT_5X11_needs_TWO_LINE_0 u_error ();
    end
    if (T_EXEC_NS < 1 || T_CLEAR_NS < T_EXEC_NS || T_POWER_ON_NS < 0) begin : gen_bad_times
      error_need_positive_times_and_T_CLEAR_over_T_EXEC u_error ();
    end
    if (T_POWER_ON_NS >= 0 && (ClearNs == TooLong || LongCycles == TooLong)) begin : gen_long_time
      error_a_time_is_too_long_to_count u_error ();
    end
    if (OSC_KHZ < 1 || ExecNs > ByteNs) begin : gen_bad_oscillator
      error_T_EXEC_NS_at_OSC_KHZ_outlasts_a_byte_of_the_bus u_error ();
    end
  endgenerate

  // ---- Initialisation (HD44780U figure 24) ----

  // The access in hand, or the one that the pause leads to. Steps 0 to 7 are probes, so that the
  // power-on wait counts from when the backpack first answers, and starts again if it drops out.
  localparam [4:0] FirstProbe = 5'd0, Wake1 = 5'd8, Wake2 = 5'd9, ToNibbles = 5'd10,
                   FunctionSet = 5'd11, DisplayOff = 5'd12, Clear = 5'd13, EntryMode = 5'd14,
                   DisplayOn = 5'd15, Running = 5'd16;

  reg [4:0] step_q = FirstProbe;
  reg resyncing_q = 1'b0;  // the steps end after FunctionSet

  function [7:0] byte_of(input [2:0] step);
    case (step)
      Wake1[2:0], Wake2[2:0], ToNibbles[2:0]: byte_of = 8'h32;  // the first two stop after the 3
      FunctionSet[2:0]: byte_of = {4'h2, TWO_LINE != 0, FONT_5X11 != 0, 2'b00};
      DisplayOff[2:0]: byte_of = 8'h08;
      Clear[2:0]: byte_of = 8'h01;
      EntryMode[2:0]: byte_of = 8'h06;
      DisplayOn[2:0]: byte_of = 8'h0c;
    endcase
  endfunction

  wire running = step_q[4];
  wire powering = step_q[4:3] == 2'b00;
  wire lone_nibble = step_q[3:1] == Wake1[3:1];

  // ---- The slots of a transfer. From Address on, each is a byte for the bus. ----

  localparam [2:0] Pause = 3'd0, AwaitDone = 3'd1, Address = 3'd2, Settle = 3'd3,
                   HighRise = 3'd4, HighFall = 3'd5, LowRise = 3'd6, LowFall = 3'd7;

  reg [2:0] slot_q = Pause;
  reg ready_q = 1'b0, error_q = 1'b0;
  reg probe_q = 1'b1;  // this transfer, or the last, has no strobe
  reg settles_q = 1'b1;  // it has the Settle slot

  // What the pins carry. A reset or a failure may leave E high, so both leave these as they are:
  // the next probe then lowers E alone, which keeps the hold times.
  reg rs_q = 1'b0;
  reg [7:0] byte_q = 8'h00;
  reg low_nibble_q = 1'b0;  // the last rise of E that was sent had the low nibble
  reg fresh_q = 1'b1;  // the backpack may have just been powered, with every pin high

  wire bus_ready, bus_done, bus_error, unused_nack, unused_idle;
  wire bus_valid = slot_q != Pause && slot_q != AwaitDone;
  wire bus_last = slot_q == LowFall || (slot_q == HighFall && lone_nibble) || (slot_q == Settle && probe_q);

  // ---- The pause between two transfers ----

  reg [CountBits-1:0] count_q = 0;
  reg clear_over_q = 1'b0, long_over_q = 1'b0;  // this pause has lasted so long

  // First true when the count equals n, and needs only those bits that n has set.
  function reached(input [CountBits-1:0] count, input integer n);
    reached = ({{32 - CountBits{1'b0}}, count} & n) == n;
  endfunction

  wire pausing = slot_q == Pause && !rst_i;

  always @(posedge clk_i) begin
    count_q <= pausing ? count_q + 1'b1 : {CountBits{1'b0}};
    clear_over_q <= pausing && (clear_over_q || reached(count_q, ClearCycles));
    long_over_q <= pausing && (long_over_q || reached(count_q, LongCycles));
  end

  // ---- What starts a transfer ----

  wire was_slow = !probe_q && !rs_q && byte_q[7:2] == 6'd0;  // Clear or Return Home
  wire waited = slot_q == Pause && !powering && (lone_nibble ? long_over_q : !was_slow || clear_over_q);
  wire taken = ready_q && req_valid_i;
  wire resyncs = RESYNC != 0 && resync_i;
  wire resync_ends = RESYNC != 0 && resyncing_q && step_q == FunctionSet;
  wire starts_access = taken ? !resyncs : waited && !running;
  wire starts_probe = slot_q == Pause && long_over_q && (powering || (ready_q && !req_valid_i));

  wire sets_function = !req_rs_i && req_data_i[7:5] == 3'b001;
  wire [7:0] host_byte = {req_data_i[7:5], req_data_i[4] && !sets_function, req_data_i[3:0]};
  wire next_rs = running && req_rs_i;

  always @(posedge clk_i) begin
    if (starts_access) begin
      {rs_q, byte_q} <= {next_rs, running ? host_byte : byte_of(step_q[2:0])};
      {probe_q, settles_q} <= {1'b0, fresh_q || next_rs != rs_q};
      {low_nibble_q, fresh_q} <= 2'b00;
    end
    if (starts_probe) {probe_q, settles_q} <= 2'b11;
    if (slot_q == LowRise && bus_ready && !bus_error) low_nibble_q <= 1'b1;

    if (starts_access || starts_probe) slot_q <= Address;
    else if (bus_done) slot_q <= Pause;
    else if (bus_ready)
      slot_q <= bus_last ? AwaitDone : slot_q == Address && !settles_q ? HighRise : slot_q + 1'b1;

    if (taken && resyncs) step_q <= Wake1;
    if (bus_done && !running) step_q <= resync_ends ? Running : step_q + 1'b1;
    if (running || powering) resyncing_q <= taken && resyncs;

    ready_q <= waited && running && !taken && !starts_probe;
    if (waited && running) error_q <= 1'b0;
    if (bus_done && bus_error) {step_q, error_q} <= {FirstProbe, 1'b1};
    // A backpack that fails before its first strobe may have lost power. If it has not, E is low
    // unless an earlier fault left it high, so the levels for a fresh one do no harm.
    if (bus_error && (slot_q == Settle || slot_q == HighRise)) fresh_q <= 1'b1;

    if (rst_i) {step_q, slot_q, ready_q, error_q} <= {FirstProbe, Pause, 2'b00};
  end

  // ---- The expander's pins ----

  wire e = slot_q == HighRise || slot_q == LowRise;
  wire [3:0] db = fresh_q ? 4'hf : low_nibble_q || slot_q == LowRise ? byte_q[3:0] : byte_q[7:4];
  wire lamp = backlight_i ^ (BACKLIGHT_ACTIVE_LOW != 0);
  wire [7:0] pins = on_pins({rs_q || fresh_q, fresh_q, e, db[0], db[1], db[2], db[3], lamp});

  lcd_i2c_master #(.CLK_HZ(CLK_HZ), .TIMING("standard"), .T_TIMEOUT_NS(T_TIMEOUT_NS)) u_i2c (
      .clk_i(clk_i), .rst_i(rst_i),
      .req_valid_i(bus_valid), .req_ready_o(bus_ready),
      .req_data_i(slot_q == Address ? {ADDRESS, 1'b0} : pins), .req_last_i(bus_last),
      .done_o(bus_done), .error_o(bus_error), .nack_o(unused_nack), .idle_o(unused_idle),
      .scl_i(scl_i), .sda_i(sda_i), .scl_oe_o(scl_oe_o), .sda_oe_o(sda_oe_o)
  );

  assign req_ready_o = ready_q;
  assign error_o = error_q;
endmodule
