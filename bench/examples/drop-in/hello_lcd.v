// Somebody's own 8-bit driver, for a 12 MHz clock. It writes a byte every 2.7 ms.
//
// The bug: three cycles of E are 250 ns, which suits the module on its author's desk but not a
// c204. The fix: six.
module hello_lcd #(
    parameter integer E_CYCLES = 3
) (
    input  wire       clk,
    output reg        lcd_e,
    output reg        lcd_rs,
    output reg  [7:0] lcd_db,
    output wire       done
);
  localparam integer Silent = 16, Commands = 4, Bytes = 16;
  localparam [8*Bytes-1:0] Script = {8'h38, 8'h0c, 8'h01, 8'h06, "Hello, glass"};

  reg [20:0] count = 0;
  wire [31:0] slot = {26'd0, count[20:15]};
  wire [31:0] tick = {17'd0, count[14:0]};

  initial {lcd_e, lcd_rs, lcd_db} = 0;
  assign done = slot == Silent + Bytes;

  always @(posedge clk) begin
    if (!done) count <= count + 1'b1;
    if (slot >= Silent && !done) begin
      lcd_rs <= slot >= Silent + Commands;
      lcd_db <= Script[8*(Silent+Bytes-1-slot)+:8];
      lcd_e  <= tick >= 2 && tick < 2 + E_CYCLES;
    end
  end
endmodule
