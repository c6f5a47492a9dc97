// Both panels on an AXI4-Lite bus: lcd_axi_lite_port over lcd_registers.
module lcd_axi_lite #(
    parameter integer CLK_HZ     = 12_000_000,  // all as for lcd_registers
    parameter integer COLUMNS    = 16,
    parameter integer ROWS       = 2,
    parameter integer SPLIT      = 0,
    parameter integer REPAINT_MS = 0,
    parameter integer BUS_WIDTH  = 4,
    parameter integer POLL       = 0,
    parameter integer CHARACTERS = 1,
    parameter integer SEGMENTS   = 1,
    parameter         TIMING     = "module"
) (
    input wire clk_i,   // ACLK
    input wire rst_ni,  // ARESETn, taken synchronously

    // AXI4-Lite; AWPROT and ARPROT have no meaning here
    input  wire        axi_awvalid_i,
    output wire        axi_awready_o,
    input  wire [ 4:0] axi_awaddr_i,
    input  wire        axi_wvalid_i,
    output wire        axi_wready_o,
    input  wire [31:0] axi_wdata_i,
    input  wire [ 3:0] axi_wstrb_i,
    output wire        axi_bvalid_o,
    input  wire        axi_bready_i,
    output wire [ 1:0] axi_bresp_o,
    input  wire        axi_arvalid_i,
    output wire        axi_arready_o,
    input  wire [ 4:0] axi_araddr_i,
    output wire        axi_rvalid_o,
    input  wire        axi_rready_i,
    output wire [31:0] axi_rdata_o,
    output wire [ 1:0] axi_rresp_o,

    // Panels
    output wire       lcd_e_o,
    output wire       lcd_rs_o,
    output wire       lcd_rw_o,
    output wire [7:0] lcd_db_o,
    output wire       lcd_db_oe_o,
    output wire       lcd_dir_o,
    input  wire [7:0] lcd_db_i,
    input  wire       scl_i,
    input  wire       sda_i,
    output wire       scl_oe_o,
    output wire       sda_oe_o
);
  wire wr_valid, wr_ready;
  wire [31:0] rd_data;
  wire unused_byte_addresses = &{axi_awaddr_i[1:0], axi_araddr_i[1:0]};

  lcd_axi_lite_port u_port (
      .clk_i(clk_i), .rst_i(!rst_ni),
      .awvalid_i(axi_awvalid_i), .wvalid_i(axi_wvalid_i), .wstrb_i(axi_wstrb_i),
      .write_ready_o(axi_awready_o), .bvalid_o(axi_bvalid_o), .bready_i(axi_bready_i),
      .bresp_o(axi_bresp_o), .arvalid_i(axi_arvalid_i), .arready_o(axi_arready_o),
      .rvalid_o(axi_rvalid_o), .rready_i(axi_rready_i), .rdata_o(axi_rdata_o),
      .wr_valid_o(wr_valid), .wr_ready_i(wr_ready), .rd_data_i(rd_data)
  );

  assign axi_wready_o = axi_awready_o;
  assign axi_rresp_o  = 2'b00;

  lcd_registers #(
      .CLK_HZ(CLK_HZ), .COLUMNS(COLUMNS), .ROWS(ROWS), .SPLIT(SPLIT), .REPAINT_MS(REPAINT_MS),
      .BUS_WIDTH(BUS_WIDTH), .POLL(POLL), .CHARACTERS(CHARACTERS), .SEGMENTS(SEGMENTS), .TIMING(TIMING)
  ) u_registers (
      .clk_i(clk_i), .rst_i(!rst_ni), .wr_valid_i(wr_valid), .wr_ready_o(wr_ready),
      .wr_address_i(axi_awaddr_i[4:2]), .wr_data_i(axi_wdata_i),
      .rd_address_i(axi_araddr_i[4:2]), .rd_data_o(rd_data),
      .lcd_e_o(lcd_e_o), .lcd_rs_o(lcd_rs_o), .lcd_rw_o(lcd_rw_o), .lcd_db_o(lcd_db_o),
      .lcd_db_oe_o(lcd_db_oe_o), .lcd_dir_o(lcd_dir_o), .lcd_db_i(lcd_db_i),
      .scl_i(scl_i), .sda_i(sda_i), .scl_oe_o(scl_oe_o), .sda_oe_o(sda_oe_o)
  );
endmodule
