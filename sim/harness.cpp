// Serves batches of cycles. A request is a 32-bit count and that many input records; the reply is
// as many output records.

#include <unistd.h>

#include <cstdint>
#include <cstdio>
#include <cstring>
#include <vector>

#include "Vsim.h"

int main() {
    // Whatever the design prints must not end up among the replies.
    FILE* replies = fdopen(dup(STDOUT_FILENO), "wb");
    dup2(STDERR_FILENO, STDOUT_FILENO);

    VerilatedContext context;
    context.randSeed(1);
    context.randReset(2);
    Vsim top{&context};
    const size_t in_size = sizeof(top.stimulus), out_size = sizeof(top.response);

    std::vector<char> in, out;
    uint32_t cycles;
    while (fread(&cycles, sizeof cycles, 1, stdin) == 1) {
        in.resize(cycles * in_size);
        out.resize(cycles * out_size);
        if (fread(in.data(), in_size, cycles, stdin) != cycles) return 1;
        for (size_t cycle = 0; cycle < cycles; ++cycle) {
            memcpy(&top.stimulus[0], &in[cycle * in_size], in_size);
            top.tick = 0;
            top.eval();
            memcpy(&out[cycle * out_size], &top.response[0], out_size);
            if (CLOCKED) {
                top.tick = 1;
                top.eval();
            }
        }
        fwrite(out.data(), out_size, cycles, replies);
        fflush(replies);
    }
    return 0;
}
