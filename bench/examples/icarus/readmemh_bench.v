// A plain Verilog bench, with no C, that plays an exported vector on st7066u_master:
//
//   lcdbench gen --panel cg046 --seed 1 --ops 300 > random.vec
//   lcdbench export --bus 4 random.vec stimulus.hex ram.hex
//   iverilog -o bench -y rtl bench/examples/icarus/*.v && vvp -n bench
`timescale 1ns / 1ns

module readmemh_bench;
  parameter STIMULUS = "stimulus.hex";
  parameter EXPECTED_RAM = "ram.hex";
  parameter MAX_WORDS = 65536;
  localparam [3:0] COMMAND = 0, READ = 2, READ_ANY = 3, END = 15;

  reg clk = 0, rst = 1, valid = 0;
  reg [11:0] word;
  wire ready, rsp_valid, e, rs, rw;
  wire [7:0] rsp_data, to_panel, from_panel;
  wire [3:0] kind = word[11:8];

  always #500 clk = !clk;

  st7066u_master #(
      .CLK_HZ(1000000),
      .READS (1)
  ) master (
      .clk_i(clk),
      .rst_i(rst),
      .req_valid_i(valid),
      .req_rs_i(kind != COMMAND),
      .req_read_i(kind == READ || kind == READ_ANY),
      .req_data_i(word[7:0]),
      .req_ready_o(ready),
      .rsp_valid_o(rsp_valid),
      .rsp_data_o(rsp_data),
      .rsp_ready_i(1'b1),
      .resync_i(1'b0),
      .error_o(),
      .lcd_e_o(e),
      .lcd_rs_o(rs),
      .lcd_rw_o(rw),
      .lcd_db_o(to_panel),
      .lcd_db_oe_o(),
      .lcd_dir_o(),
      .lcd_db_i(from_panel)
  );

  simple_panel panel (
      .e_i (e),
      .rs_i(rs),
      .rw_i(rw),
      .db_i(to_panel[7:4]),
      .db_o(from_panel[7:4])
  );
  assign from_panel[3:0] = 4'hf;
  wire unused_low_nibble = &to_panel[3:0];

  reg [11:0] stimulus[0:MAX_WORDS-1];
  reg [7:0] expected[0:191];
  integer sent, i, errors = 0;

  initial begin
    $readmemh(STIMULUS, stimulus);
    $readmemh(EXPECTED_RAM, expected);
    @(posedge clk) rst <= 0;
    for (sent = 0; stimulus[sent][11:8] != END; sent = sent + 1) begin
      {valid, word} <= {1'b1, stimulus[sent]};
      @(posedge clk) while (!ready) @(posedge clk);
      valid <= 0;
      if (kind == READ || kind == READ_ANY) @(posedge clk) while (!rsp_valid) @(posedge clk);
      if (kind == READ && rsp_data !== word[7:0]) begin
        $display("word %0d: expected to read %h, actual %h", sent, word[7:0], rsp_data);
        errors = errors + 1;
      end
    end
    @(posedge clk) while (!ready) @(posedge clk);
    for (i = 0; i < 192; i = i + 1) begin
      if (expected[i] !== 8'hxx && panel.ram[i] !== expected[i]) begin
        $display("RAM %h: expected %h, actual %h", i[7:0], expected[i], panel.ram[i]);
        errors = errors + 1;
      end
    end
    if (errors != 0 || sent == 0) $fatal(1, "FAIL: %0d words, %0d errors", sent, errors);
    $display("PASS: %0d words", sent);
    $finish;
  end
endmodule
