/* The seeds that .ci/run derives from the sources. */
#include "lib/test/shell.h"

#define SEEDS "seeds() { (cd $T/$1 && $OLDPWD/scripts/content-seeds.sh 10 rtl bench); }; "

Test(seeds, follow_the_sources_and_nothing_else)
{
    shell(
        "mkdir -p $T/a/{rtl,bench}; cd $T/a; echo 1 >rtl/B.v; echo 2 >rtl/a.v; echo 3 >bench/c.c; "
        "cp -r . ../b; cd ../b; mkdir bench/{__pycache__,obj_dir}; "
        "touch rtl/a.v rtl/.a.v.swp bench/__pycache__/c.pyc bench/obj_dir/c.o");
    cr_expect_str_eq(shell(SEEDS "seeds a | grep -xE '[0-9]+' | sort -u | wc -l").output, "10\n");
    expect_status(shell(SEEDS "diff <(LC_ALL=C seeds a) <(LC_ALL=C.UTF-8 seeds b)"), 0);
    cr_expect_str_eq(
        shell(SEEDS "echo >>$T/b/rtl/a.v; (seeds a; seeds b) | sort -u | wc -l").output, "20\n");
}
