// A Yosys techmap rule: cover (A) becomes assert (!A).
module \$cover (input A, input EN);
  \$assert _TECHMAP_REPLACE_ (.A(!A), .EN(EN));
endmodule
