// A character panel's cells, glyphs and cursor in one block RAM, and the scanner that sends what
// changed to an st7066u_master. char_display joins the two, and documents the host port.
//
// An entry's RAM address is the instruction that reaches it, so the scan counter goes straight to
// the panel. Each entry holds the byte that the host wants and the byte last sent.
//
//   00      resynchronise  \
//   02      return home     | repaint only
//   06      entry mode     /
//   0C..0F  display control, at the address that matches the cursor style
//   40..7F  glyph rows
//   80..E7  cells
//   FF      the cursor's address; last, so that each pass ends by putting the cursor back
module char_buffer #(
    parameter integer CLK_HZ     = 12_000_000,
    parameter integer COLUMNS    = 16,
    parameter integer ROWS       = 2,
    parameter integer SPLIT      = 0,
    parameter integer REPAINT_MS = 0
) (
    input wire clk_i,
    input wire rst_i,

    // Host
    input  wire       wr_valid_i,
    output wire       wr_ready_o,
    input  wire [1:0] wr_kind_i,
    input  wire [1:0] wr_row_i,
    input  wire [5:0] wr_column_i,
    input  wire [7:0] wr_data_i,
    output wire       idle_o,
    output wire       repaint_o,

    // To st7066u_master
    output wire       req_valid_o,
    input  wire       req_ready_i,
    output wire       req_rs_o,
    output wire [7:0] req_data_o,
    output wire       resync_o
);
  generate
    if (ROWS < 1 || ROWS > 4 || COLUMNS < 1 || COLUMNS > (ROWS > 2 ? 20 : 40) ||
        (SPLIT != 0 && (ROWS != 1 || COLUMNS % 2 != 0))) begin : gen_bad_geometry
      error_one_controller_cannot_drive_this_geometry u_error ();
    end
  endgenerate

  localparam [1:0] KindCell = 2'd0, KindGlyph = 2'd1, KindCursor = 2'd2;
  localparam [7:0] Blank = 8'h20;  // a space, and as a glyph row no dots

  localparam TwoLine = ROWS > 1 || SPLIT != 0;
  localparam integer LineCells = SPLIT != 0 ? COLUMNS / 2 : ROWS > 2 ? 2 * COLUMNS : COLUMNS;

  // Bit n says "n is in range": a look-up maps to fewer cells than a comparator's carry chain.
  localparam [3:0] RowExists = ~(4'hf << ROWS);
  localparam [63:0] ColumnExists = ~({64{1'b1}} << COLUMNS);
  localparam [63:0] OffsetExists = ~({64{1'b1}} << LineCells);

  // ---- Host writes ----

  wire second_half = SPLIT != 0 && !OffsetExists[wr_column_i];
  wire lower_rows = ROWS > 2 && wr_row_i[1];
  wire [5:0] row_offset = second_half ? -LineCells[5:0] : lower_rows ? COLUMNS[5:0] : 6'd0;
  wire [6:0] ddram_address = {second_half || (ROWS > 1 && wr_row_i[0]), wr_column_i + row_offset};
  wire on_glass = RowExists[wr_row_i] && ColumnExists[wr_column_i];

  wire taken = wr_valid_i && wr_ready_o;
  wire to_glyph = wr_kind_i == KindGlyph;
  wire to_cursor = wr_kind_i == KindCursor;
  wire host_stores = taken && (to_glyph || ((wr_kind_i == KindCell || to_cursor) && on_glass));
  wire [7:0] host_entry = to_cursor ? 8'hff : to_glyph ? {2'b01, wr_column_i} : {1'b1, ddram_address};
  wire [7:0] host_byte = {wr_data_i[7], to_cursor ? ddram_address : wr_data_i[6:0]};

  // ---- The RAM ----

  // An entry takes three cycles, read, check and mark, with any sending before the mark.
  reg read_q, check_q, send_address_q, send_byte_q, mark_q;
  reg [7:0] scan_q;
  reg wiping_q;  // the first pass after a reset blanks the RAM
  reg first_q;  // the second sends all of it, since CGRAM starts undefined

  // The host is kept out while the scanner reads, so no read meets a write.
  (* no_rw_check *) reg [15:0] ram[0:255];
  reg [7:0] wanted_q, sent_q;

  wire at_cursor = &scan_q;
  wire [7:0] write_entry = mark_q ? scan_q : host_entry;
  wire [7:0] write_byte = !wiping_q ? host_byte : at_cursor ? 8'h00 : Blank;

  assign wr_ready_o = !(read_q || mark_q || wiping_q);

  always @(posedge clk_i) begin
    if (host_stores || (mark_q && wiping_q)) ram[write_entry][7:0] <= write_byte;
    if (mark_q) ram[write_entry][15:8] <= wanted_q;
    if (read_q) {sent_q, wanted_q} <= ram[scan_q];
  end

  // ---- Background repaint: one entry at a time, so the cursor is never away for long ----

  wire repaint;

  generate
    if (REPAINT_MS != 0) begin : gen_repaint
      localparam integer PauseBits = $clog2(CLK_HZ / 1000 * REPAINT_MS / 256);
      reg [PauseBits:0] pause_q;
      reg [7:0] turn_q;
      wire served = check_q && repaint;

      assign repaint = pause_q[PauseBits] && turn_q == scan_q;

      always @(posedge clk_i) begin
        if (rst_i || served) pause_q <= 0;
        else if (!pause_q[PauseBits]) pause_q <= pause_q + 1'b1;
        // The first round starts at the glyphs: the master has only just initialised the panel.
        if (rst_i) turn_q <= 8'h40;
        else if (served) turn_q <= turn_q + 1'b1;
      end
    end else begin : gen_no_repaint
      assign repaint = 1'b0;
    end
  endgenerate

  // ---- The scanner ----

  reg [1:0] style_q, sent_style_q;
  reg in_place_q;  // the panel's address counter already points at this entry
  reg cursor_away_q;  // it has moved since the cursor's address was sent
  reg written_q, idle_q;

  wire at_cell = scan_q[7] && (TwoLine || !scan_q[6]) && OffsetExists[scan_q[5:0]];
  wire at_ram = at_cell || scan_q[7:6] == 2'b01;
  wire at_control = scan_q == {6'b000011, style_q};
  wire at_resync = REPAINT_MS != 0 && scan_q == 8'h00;
  wire at_setup = at_resync || scan_q == 8'h02 || scan_q == 8'h06;

  wire changed = wanted_q != sent_q;
  wire due = !wiping_q && (at_ram && (changed || first_q || repaint) ||
                           at_cursor && style_q != 2'b00 && (changed || cursor_away_q) ||
                           at_control && (style_q != sent_style_q || repaint) ||
                           at_setup && repaint);
  wire addressed = in_place_q || at_cursor;
  wire address_taken = send_address_q && req_ready_i;
  wire byte_taken = send_byte_q && req_ready_i;
  wire is_instruction = scan_q[7:6] == 2'b00;
  wire pass_ends = mark_q && at_cursor;

  always @(posedge clk_i) begin
    read_q <= mark_q;
    check_q <= read_q;
    send_address_q <= check_q && due && !addressed || send_address_q && !req_ready_i;
    send_byte_q <= check_q && due && addressed || address_taken && !is_instruction ||
                   send_byte_q && !req_ready_i;
    mark_q <= check_q && !due || address_taken && is_instruction || byte_taken;
    if (mark_q) scan_q <= scan_q + 1'b1;

    // The panel's counter does not follow the scan from the last glyph row to the first cell.
    if (check_q || byte_taken) in_place_q <= byte_taken && !(&scan_q[5:0]);
    if (req_valid_o) cursor_away_q <= !at_cursor;
    if (taken && to_cursor) style_q <= wr_data_i[1:0];
    if (send_address_q && scan_q[7:2] == 6'b000011) sent_style_q <= scan_q[1:0];

    if (pass_ends) {first_q, wiping_q} <= {wiping_q, 1'b0};
    written_q <= taken || written_q && !pass_ends;
    idle_q <= !taken && (idle_q || pass_ends && !written_q && req_ready_i);

    if (rst_i) begin
      {read_q, check_q, send_address_q, send_byte_q, mark_q} <= 5'b10000;
      {wiping_q, written_q, idle_q} <= 3'b110;
      {style_q, sent_style_q} <= 4'b0000;
      scan_q <= 8'h00;
    end
  end

  assign req_valid_o = send_address_q || send_byte_q;
  assign req_rs_o = send_byte_q && !at_cursor;
  assign req_data_o = send_byte_q ? {wanted_q[7] || at_cursor, wanted_q[6:0]} : scan_q;
  assign resync_o = at_resync;
  assign repaint_o = at_resync && address_taken;
  assign idle_o = idle_q;
endmodule
