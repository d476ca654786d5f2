// Compiled with each design.

#include "Vsim.h"
#include "model.h"

static Vsim* top;

static void settle() {
    top->tick = 0;
    top->eval();
}

static void rising_edge() {
    if (!CLOCKED) return;
    top->tick = 1;
    top->eval();
}

Model start_model() {
    auto* context = new VerilatedContext;
    context->randSeed(1);
    context->randReset(2);
    top = new Vsim{context};
    return {&top->stimulus[0], &top->response[0], sizeof top->stimulus, sizeof top->response,
            settle, rising_edge};
}
