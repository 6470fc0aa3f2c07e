// The address unit: gives each dot's VRAM access to one user. In order of rank they are the
// background, the sprites, the sprite table's DMA, the VRAM copy and the CPU.
//
//   dot of the char     0    1    2    3    4    5    6    7
//   background, VM 0    CPU  map  CPU  -    CPU  0-1  CPU  2-3
//   background, VM 1-2  .    map  CPU  .    .    0-1  .    2-3
//   background, VM 3    .    .    .    map  .    .    .    0-1 or 2-3
//   sprite table        .    .    .    read .    .    .    read
//   copy                .    read .    write .   read .    write
//   otherwise           CPU  -    CPU  -    CPU  -    CPU  -
//
// A full stop is a further dot of a slow access.
module vdc_slots (
    input  logic [2:0]     dot_i,
    input  logic           paused_i,
    input  logic           background_i,
    input  logic [1:0]     tile_access_i,
    input  logic           high_planes_i,
    input  logic [12:0]    map_address_i,
    input  logic [15:0]    tile_address_i,  // of planes 0 and 1
    input  logic           sprites_i,
    input  logic           satb_i,
    input  logic [15:0]    satb_address_i,
    input  logic           copy_i,
    input  logic           copy_has_word_i,
    input  logic [15:0]    copy_source_i,
    input  logic [15:0]    copy_destination_i,
    input  logic [15:0]    copy_word_i,
    input  logic           cpu_i,
    input  logic           cpu_write_i,
    input  logic [15:0]    cpu_address_i,
    input  logic [15:0]    cpu_word_i,
    output vdc_pkg::slot_e slot_o,
    output logic [15:0]    address_o,
    output logic           write_o,
    output logic [15:0]    wdata_o
);
  always_comb begin
    slot_o = vdc_pkg::SLOT_IDLE;
    if (background_i) begin
      if (!dot_i[0]) begin
        if (cpu_i && (tile_access_i == vdc_pkg::TILE_ACCESS_1_DOT
            || dot_i == 3'd2 && tile_access_i != vdc_pkg::TILE_ACCESS_4_DOTS))
          slot_o = vdc_pkg::SLOT_CPU;
      end else if (tile_access_i != vdc_pkg::TILE_ACCESS_4_DOTS) begin
        if (dot_i == 3'd1) slot_o = vdc_pkg::SLOT_MAP;
        else if (dot_i == 3'd5) slot_o = vdc_pkg::SLOT_PLANES_LOW;
        else if (dot_i == 3'd7) slot_o = vdc_pkg::SLOT_PLANES_HIGH;
      end else if (dot_i == 3'd3) begin
        slot_o = vdc_pkg::SLOT_MAP;
      end else if (dot_i == 3'd7) begin
        slot_o = high_planes_i ? vdc_pkg::SLOT_PLANES_HIGH : vdc_pkg::SLOT_PLANES_LOW;
      end
    end else if (!paused_i && !sprites_i) begin
      if (satb_i) begin
        if (dot_i[1:0] == 2'd3) slot_o = vdc_pkg::SLOT_SATB;
      end else if (copy_i) begin
        if (dot_i[1:0] == 2'd1) slot_o = vdc_pkg::SLOT_COPY_READ;
        else if (dot_i[1:0] == 2'd3 && copy_has_word_i) slot_o = vdc_pkg::SLOT_COPY_WRITE;
      end else if (cpu_i && !dot_i[0]) begin
        slot_o = vdc_pkg::SLOT_CPU;
      end
    end
  end

  always_comb begin
    case (slot_o)
      vdc_pkg::SLOT_MAP:         address_o = 16'(map_address_i);
      vdc_pkg::SLOT_PLANES_LOW:  address_o = tile_address_i;
      vdc_pkg::SLOT_PLANES_HIGH: address_o = tile_address_i | 16'd8;
      vdc_pkg::SLOT_SATB:        address_o = satb_address_i;
      vdc_pkg::SLOT_COPY_READ:   address_o = copy_source_i;
      vdc_pkg::SLOT_COPY_WRITE:  address_o = copy_destination_i;
      default:                   address_o = cpu_address_i;
    endcase
  end

  assign write_o = slot_o == vdc_pkg::SLOT_COPY_WRITE || slot_o == vdc_pkg::SLOT_CPU && cpu_write_i;
  assign wdata_o = slot_o == vdc_pkg::SLOT_COPY_WRITE ? copy_word_i : cpu_word_i;
endmodule
