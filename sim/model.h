// What the harness knows of a Verilated design, so that it is compiled once for all of them.

#include <cstddef>
#include <cstdint>

struct Model {
    uint32_t* stimulus;
    const uint32_t* response;
    size_t in_size, out_size;  // in bytes
    void (*settle)();          // with the clock low
    void (*rising_edge)();
};

// Registers start with random values.
Model start_model();
