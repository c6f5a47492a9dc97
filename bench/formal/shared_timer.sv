// The proof's measure of time: the cycles since restart_i. A prover neither relates two long
// counters nor steps through milliseconds, so:
//  - it restarts with the master's own counter, and the prover merges the two;
//  - both may jump to target_i together. prove.sh cuts the master's counter for that.
// Neither weakens a proof. The runs with no jump are exactly those of the real design, and in them
// ticks_o never grows faster than time.
module shared_timer (
    input  logic        clk_i,
    input  logic        restart_i,
    input  logic        jump_i,
    input  logic [22:0] target_i,
    output logic [23:0] before_jump_o,
    output logic [23:0] ticks_o,
    input  logic [23:0] count_i,  // from the master's register
    output logic [23:0] count_o   // to the master's logic
);
  logic [23:0] ticks_q = 0;
  wire jumps = jump_i && !restart_i;

  assign before_jump_o = ticks_q;
  assign ticks_o = jumps ? 24'(target_i) : ticks_q;
  assign count_o = jumps ? 24'(target_i) : count_i;

  always_ff @(posedge clk_i) ticks_q <= restart_i ? 24'd0 : ticks_o + 1'b1 | {ticks_o[23], 23'd0};
endmodule
