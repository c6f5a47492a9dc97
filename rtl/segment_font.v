// The 14-segment font: a ROM that gives a code's segments one cycle later, in the order in which
// the CV9004A takes them. Lower case shows as upper case, and a code with no shape as a blank.
//
//    --A--
//   F H I J B
//    -G- -K-
//   E N M L C
//    --D--
module segment_font (
    input  wire        clk_i,
    input  wire [ 7:0] code_i,
    output reg  [13:0] segments_o  // F E D H G N M I J K L A B C
);
  localparam [13:0] F = 1 << 13, E = 1 << 12, D = 1 << 11, H = 1 << 10, G = 1 << 9, N = 1 << 8,
                    M = 1 << 7, I = 1 << 6, J = 1 << 5, K = 1 << 4, L = 1 << 3, A = 1 << 2,
                    B = 1 << 1, C = 1 << 0;

  function [13:0] shape(input [7:0] code);
    case (code >= "a" && code <= "z" ? code - "a" + "A" : code)
      "!": shape = I | D;
      "\"": shape = F | I;
      "#": shape = B | C | D | G | K | I | M;
      "$": shape = A | F | G | K | C | D | I | M;
      "%": shape = F | C | J | N;
      "&": shape = A | H | I | G | E | D | L;
      "'": shape = J;
      "(": shape = J | L;
      ")": shape = H | N;
      "*": shape = G | K | H | I | J | N | M | L;
      "+": shape = G | K | I | M;
      ",": shape = N;
      "-": shape = G | K;
      ".": shape = M;
      "/": shape = J | N;
      "0": shape = A | B | C | D | E | F | J | N;
      "1": shape = B | C | J;
      "2": shape = A | B | G | K | E | D;
      "3": shape = A | B | K | C | D;
      "4": shape = F | G | K | B | C;
      "5": shape = A | F | G | L | D;
      "6": shape = A | F | G | K | E | C | D;
      "7": shape = A | B | C;
      "8": shape = A | B | C | D | E | F | G | K;
      "9": shape = A | B | C | D | F | G | K;
      ":": shape = A | D;
      ";": shape = I | N;
      "<": shape = J | N | D;
      "=": shape = G | K | D;
      ">": shape = H | L | D;
      "?": shape = A | B | K | M;
      "@": shape = A | B | D | E | F | I | K;
      "A": shape = A | B | C | E | F | G | K;
      "B": shape = A | B | C | D | I | M | K;
      "C": shape = A | D | E | F;
      "D": shape = A | B | C | D | I | M;
      "E": shape = A | D | E | F | G | K;
      "F": shape = A | E | F | G;
      "G": shape = A | C | D | E | F | K;
      "H": shape = B | C | E | F | G | K;
      "I": shape = A | D | I | M;
      "J": shape = B | C | D | E;
      "K": shape = E | F | G | J | L;
      "L": shape = D | E | F;
      "M": shape = B | C | E | F | H | J;
      "N": shape = B | C | E | F | H | L;
      "O": shape = A | B | C | D | E | F;
      "P": shape = A | B | E | F | G | K;
      "Q": shape = A | B | C | D | E | F | L;
      "R": shape = A | B | E | F | G | K | L;
      "S": shape = A | F | G | K | C | D;
      "T": shape = A | I | M;
      "U": shape = B | C | D | E | F;
      "V": shape = E | F | N | J;
      "W": shape = B | C | E | F | N | L;
      "X": shape = H | J | N | L;
      "Y": shape = H | J | M;
      "Z": shape = A | J | N | D;
      "[": shape = A | D | J | L;
      "\\": shape = H | L;
      "]": shape = A | B | C | D;
      "^": shape = N | L;
      "_": shape = D;
      "`": shape = H;
      "{": shape = G | J | L;
      "|": shape = I | M;
      "}": shape = K | H | N;
      "~": shape = A;
      8'hb0, 8'hdf: shape = A | B | F | G | K;  // the degree sign of Latin-1 and of the ST7066U
      default: shape = 0;
    endcase
  endfunction

  (* rom_style = "block" *) reg [13:0] rom[0:255];

  integer i;
  initial begin
    for (i = 0; i < 256; i = i + 1) rom[i] = shape(i[7:0]);
  end

  always @(posedge clk_i) segments_o <= rom[code_i];
endmodule
