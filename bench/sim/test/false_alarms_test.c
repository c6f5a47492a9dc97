/* Faults at moments that few seeds meet. The right RTL must pass them. */
#include "lib/test/shell.h"

/* The last byte of the transfer, which lowers E, has clocks 37 to 45. DDRAM has no address 78h. */
Test(bugs, a_request_that_the_panel_takes_before_its_fault_is_no_failure)
{
    expect_status(shell("{ echo 'panel cg046'; for clock in 43 44 45; do "
                        "for fault in \"sda-jam $clock\" \"stretch $clock stuck\" 'nack 4'; do "
                        "for request in 'cmd f8' 'cmd 01' 'cmd 40' 'cmd 20'; do "
                        "printf 'fault %%s\\n%%s\\n' \"$fault\" \"$request\"; "
                        "[ \"$fault\" = 'nack 4' ] && echo 'expect nack' || echo 'expect error'; "
                        "done; done; done; echo 'text \"ok\"'; echo 'expect row 1 \"ok\"'; "
                        "} >$T/late.vec; $BUILD/opt/bugs/sim/backpack-1mhz $T/late.vec"),
                  0);
}

/* With no wait after a reset, the master finds SDA still low, and pulses SCL to free it. */
Test(bugs, an_address_that_a_reset_completes_on_slow_lines_is_no_early_transfer)
{
    scratch_file("slow.vec", "panel cv9004a\nfault rise 2094\nfault reset every\ni2c 00\n");
    expect_status(shell("$BUILD/opt/bugs/sim/i2c-powered-early $T/slow.vec"), 0);
}

/* With this seed, the terminal blanks its row with the cursor on, after a stuck line has healed. */
Test(bugs, a_terminals_cursor_may_wander_after_a_backpack_has_recovered)
{
    expect_status(shell("$BUILD/opt/bugs/sim/board-backpack-8x1 --scenario faults --seed 61189"),
                  0);
}
