# Reads the C++ that Verilator has made of a design, and prints the definitions that shim.cpp takes.
# Its short cuts use what Verilator generates, so each is taken only if that is there.
{ bytes += length($0) + 1 }

/^[A-Za-z].*\) \{$/ { name = $0; sub(/\(.*/, "", name); sub(/.*024root___/, "", name); defined[name] = 1 }
/^\}/ { name = "" }

FILENAME ~ /\.h$/ && match($0, /__Vtrig[a-z]*prev[a-z]*_+TOP__clk_i(__0)?;/) {
    last_clock = substr($0, RSTART, RLENGTH - 1)
}
{
    for (rest = $0; match(rest, /(pos|neg)edge [^ )]+/); rest = substr(rest, RSTART + RLENGTH)) {
        if (substr(rest, RSTART, RLENGTH) == "posedge clk_i") rises = 1
        else other_edges = 1
    }
}

name == "eval_nba" && /__VnbaTriggered\.at\(/ { triggers_are_bytes = 1 }
name == "eval" && /___eval_triggers__act\(/ { eval_has_the_loop = 1 }
name == "eval_act" && /^ / && !/Prevent unused|VL_ATTR_UNUSED|VL_DEBUG_IF/ { has_active_logic = 1 }
name ~ /^(eval_ico|ico_)/ && /clk_i/ { clock_is_data = 1 }

END {
    if ("eval" in defined) printf "-DHAS_ROOT_EVAL "
    if (last_clock && rises && !other_edges) {
        printf "-DLAST_CLOCK=%s ", last_clock
        if (triggers_are_bytes && eval_has_the_loop && !has_active_logic && !clock_is_data)
            printf "-DHAS_PLAIN_SCHEDULE "
    }
    # Inlined, a large design takes longer to compile, and runs no faster.
    print (bytes < 150000 ? "" : "-DLARGE_DESIGN")
}
