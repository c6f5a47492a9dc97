# After `make install`: `make bug` fails, and the model says why; `make fixed` passes.
bug: E_CYCLES = 3
fixed: E_CYCLES = 6

.PHONY: bug fixed
bug fixed:
	mkdir -p obj_dir
	verilator --binary --timescale 1ns/1ps -GE_CYCLES=$(E_CYCLES) --Mdir obj_dir/$@ hello_bench.sv \
	    -y $$(pkg-config --variable=dpidir lcdbench) -LDFLAGS "$$(pkg-config --libs lcdbench)" >/dev/null
	obj_dir/$@/Vhello_bench | tee obj_dir/$@.log
	grep -qx PASSED obj_dir/$@.log
