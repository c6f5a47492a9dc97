// Stands for the panel in your own bench: an ST7066U's RAM on a 4-bit bus, with no timing.
`timescale 1ns / 1ns

module simple_panel (
    input  wire       e_i,
    input  wire       rs_i,
    input  wire       rw_i,
    input  wire [3:0] db_i,
    output wire [3:0] db_o
);
  reg [7:0] ram[0:191];  // DDRAM, then CGRAM
  reg [7:0] counter = 0;  // an index into ram
  reg eight_bit = 1, two_line = 0, up = 1, second_nibble = 0;
  reg [3:0] high_nibble;
  integer i;

  assign db_o = second_nibble ? ram[counter][3:0] : ram[counter][7:4];

  task step(input forward);
    if (counter[7]) counter[5:0] = forward ? counter[5:0] + 1 : counter[5:0] - 1;
    else if (forward && counter == (two_line ? 8'h67 : 8'h4f)) counter = 0;
    else if (!forward && counter == 0) counter = two_line ? 8'h67 : 8'h4f;
    else if (two_line && counter == (forward ? 8'h27 : 8'h40)) counter = forward ? 8'h40 : 8'h27;
    else counter[6:0] = forward ? counter[6:0] + 1 : counter[6:0] - 1;
  endtask

  wire exists = counter[7] || (two_line ? counter[5:0] < 6'h28 : counter < 8'h50);

  task execute(input [7:0] value);
    if (rs_i) begin
      if (!rw_i && exists) ram[counter] = value;
      step(up);
    end else
      casez (value)
        8'b1???????: counter = {1'b0, value[6:0]};
        8'b01??????: counter = {2'b10, value[5:0]};
        8'b001?????: {eight_bit, two_line} = value[4:3];
        8'b00010???: step(value[2]);
        8'b000001??: up = value[1];
        8'b0000001?: counter = 0;
        8'b00000001: begin
          for (i = 0; i < 128; i = i + 1) ram[i] = " ";
          {counter, up} = 1;
        end
        default: ;
      endcase
  endtask

  always @(posedge e_i)
    @(negedge e_i) begin
      if (eight_bit) execute({db_i, 4'hf});
      else begin
        if (second_nibble) execute({high_nibble, db_i});
        high_nibble   = db_i;
        second_nibble = !second_nibble;
      end
    end
endmodule
