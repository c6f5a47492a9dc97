# Plants bugs in the RTL, for bugs_test.c. The environment variable MUTANT switches one on.
s/^module /`include "bug_switch.sv"\n&/

# st7066u_master: a short E pulse, a lost bit, a hang, a needless wait, a hasty turn-around, and
# giving up at the first poll
s/wire e_falls = e_q && reached(count_q, Rise + Pulse - 1)/& || e_q \&\& bug::number == 1/
s/req_data_i\[3:0\]};/req_data_i[3:0] \& ~{bug::number == 2 \&\& req_data_i == 8'h5b, 3'b0}};/
s/ready_q <= finished && running_q/& \&\& !(bug::number == 3 \&\& byte_q == 8'h44)/
s/reached(count_q, SettleSlot - 2)/reached(count_q, bug::number == 4 ? PollSlot : SettleSlot - 2)/
s/{!rw_q && dir_q, !rw_q || oe_q}/bug::number == 5 ? {2{!rw_q}} : &/
s/wire last_poll = /&bug::number == 6 || /

# The I2C masters: go on after a NACK; count SCL high from its release; drop nack_o in a retry
s/{error_q, nack_q} <= {2{!sda_was_low_q}}/{error_q, nack_q} <= {2{!sda_was_low_q \&\& bug::number != 7}}/
s/(phase_q == SclRise ? scl_q\[1\] : /(phase_q == SclRise ? scl_q[1] || bug::number == 8 : /
s/assign nack_o = error ? nack : nacked_q/& \&\& bug::number != 9/

# char_buffer: sends unchanged cells; repaints no cells; loses the move of a hidden cursor; repaints
# no entry mode; lets a write meet a read; keeps the cursor's style through a reset; is idle a pass
# too soon; repaints twice as often as it may
s/wire changed = wanted_q != sent_q/& || bug::number == 10 \&\& wanted_q == " "/
s/(changed || pass_q == Filling || repaint/& \&\& bug::number != 11/
s/step_q == Check && at_cursor && changed/& \&\& bug::number != 12/
s/ || scan_q == 8'h06/& \&\& bug::number != 13/
s/wr_ready_o = !(reads/& \&\& bug::number != 14/
s/if (rst_i) {style_q, sent_style_q} <= {Hidden/if (rst_i) {style_q, sent_style_q} <= {bug::number == 15 ? style_q : Hidden/
s/if (pass_ends) progress_q <= Scanning/if (pass_ends) progress_q <= bug::number == 16 ? Draining : Scanning/
s/assign repaint = pause_q\[PauseBits\]/assign repaint = (pause_q[PauseBits] || bug::number == 17)/

# segment_buffer: does not retry; selects 1/2 bias; lets a repaint lower idle
s/resend_q <= repaint_i || failed/& \&\& bug::number != 18/
s/? TrailerBytes :/? TrailerBytes | (bug::number == 19 ? 16'h4 : 16'h0) :/
s/idle_q <= !taken &&/& !(bug::number == 20 \&\& state_q != Idle) \&\&/

# The ports: no ACK after a short strobe; STATUS with its errors swapped; no repaint without
# characters; a hung write without them; AXI writes to the read address
s/assign wb_ack_o = wb_cyc_i/& \&\& (wb_stb_i || bug::number != 21)/
s/segment_error, segment_idle, char_error, char_idle}/bug::number == 22 ? {char_error, segment_idle, segment_error} : {segment_error, segment_idle, char_error}, char_idle}/
s/repaint || lone_repaint/& \&\& bug::number != 23/
s/char_error, repaint} = 4'b1100/char_error, repaint} = {bug::number != 24, 3'b100}/
s/\.wr_address_i(axi_awaddr_i\[4:2\])/.wr_address_i(bug::number == 25 ? axi_araddr_i[4:2] : axi_awaddr_i[4:2])/

# The board: scrolls without copying; takes a byte with a framing error; runs the rest of its command
# as text; samples too late for a fast host; loses a bit of the raw status; repaints no segments;
# overwrites a full FIFO; lights the error LED after raw mode; lights no icon
s/wire \[7:0\] swept = scrolling_q/& \&\& bug::number != 26/
s/assign rx_error_o = !rx/& \&\& bug::number != 27/
s/in_arguments_q <= goes_on/& \&\& !(bug::number == 28 \&\& byte_error_i)/
s/rx_timer_q <= HalfBit\[TimerBits:0\]/rx_timer_q <= bug::number == 29 ? WholeBit[TimerBits:0] : HalfBit[TimerBits:0]/
s/READS != 0, lcd_error_i/& \&\& bug::number != 30/
s/\.repaint_i(repaint), \.idle_o(unused/.repaint_i(repaint \&\& bug::number != 31), .idle_o(unused/
s/push_i && write_next != read_q/push_i \&\& (write_next != read_q || bug::number == 32)/
s/buffers_rst = masters_rst/buffers_rst = rst_i || raw_restart \&\& bug::number != 33/
s/segment_icon ? on/& \&\& bug::number != 34/

# The backpack: E rises with RS; no probes; a reset spoils the hold time; no wait after a clear;
# R/W falls with a fresh expander's E; and after a failure, no refill, and no cursor style
s/{1'b0, fresh_q || next_rs != rs_q}/{1'b0, fresh_q || next_rs != rs_q \&\& bug::number != 40}/
s/(ready_q && !req_valid_i/& \&\& bug::number != 41/
s/low_nibble_q || slot_q == LowRise/low_nibble_q \&\& !(bug::number == 42 \&\& powering) || slot_q == LowRise/
s/wire was_slow = /&bug::number != 43 \&\& /
s/bus_error && (slot_q == Settle/bug::number != 44 \&\& &/
s/wiping || lost ? Filling/wiping || lost \&\& bug::number != 45 ? Filling/
s/if (lost) sent_style_q/if (lost \&\& bug::number != 46) sent_style_q/

# Times that follow from parameters: the backpack's long pause is a clear's; TX's bit is a cycle
# short; a turn-around, a set-up, a hold and a read take one cycle; an I2C timeout is halved;
# repaints are too slow; the segments' own timer overflows, or is a quarter short
s/reached(count_q, LongCycles)/reached(count_q, bug::number == 50 ? ClearCycles : LongCycles)/
s/tx_tick ? WholeBit\[TimerBits:0\]/& - {{TimerBits{1'b0}}, bug::number == 51}/
s/reached(count_q, Turn - 1)/reached(count_q, bug::number == 52 ? 0 : Turn - 1)/
s/reached(count_q, Rise - 1)/reached(count_q, bug::number == 53 ? 0 : Rise - 1)/
s/reached(count_q, NibbleSlot - 2)/reached(count_q, bug::number == 54 ? Rise + Pulse - 1 : NibbleSlot - 2)/
s/reached(count_q, Rise + Pulse - 1)\( ||\)/reached(count_q, bug::number == 55 ? Rise : Rise + Pulse - 1)\1/
s/lasted(count_q, TimeoutCycles)/lasted(count_q, bug::number == 56 ? TimeoutCycles \/ 2 : TimeoutCycles)/
s/else if (!pause_q\[PauseBits\]/& \&\& (bug::number != 57 || step_q == Read)/
s/assign lone_repaint = timer_q\[TimerBits\]/& || bug::number == 58 \&\& timer_q[12] || bug::number == 59 \&\& \&timer_q[12:11]/

# Recovery: a second reset hangs the character master; the segment master's retry clears no RAM
s/reached(count_q, PowerOnSlot - 2)/& \&\& (bug::number != 60 || byte_q == 8'h00)/
s/cleared_q <= !error/& || bug::number == 61/
