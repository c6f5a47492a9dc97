# Prints the logic cells, block RAMs and routed Fmax in a nextpnr-ice40 log.
$2 == "ICESTORM_LC:" { cells = $3 + 0 }
$2 == "ICESTORM_RAM:" { rams = $3 + 0 }
/Max frequency for clock/ { sub(/.*': */, ""); mhz = $1 }
END { print cells, rams, mhz }
