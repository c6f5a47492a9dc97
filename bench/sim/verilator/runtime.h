/* Precompiled once: parsing these takes longer than compiling a design. */

/* A design is one unit, so its clocked blocks need no copies for other units to call. */
#define VL_INLINE_OPT inline

#include "svdpi.h"
#include "verilated.h"
#include "verilated_dpi.h"
#if VM_TRACE
#include "verilated_vcd_c.h"
#endif
#if VM_COVERAGE
#include "verilated_cov.h"
#endif
