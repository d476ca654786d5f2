// Serves batches of cycles over standard input and output. Counts have 32 bits.

#include <unistd.h>

#include <cstdint>
#include <cstdio>
#include <cstring>
#include <vector>

#include "Vsim.h"

static const size_t IN_SIZE = sizeof(Vsim::stimulus), OUT_SIZE = sizeof(Vsim::response);

// Reads a count and appends that many items to `bytes`.
static bool receive(std::vector<char>& bytes, size_t item_size) {
    uint32_t count;
    if (fread(&count, sizeof count, 1, stdin) != 1) return false;
    const size_t start = bytes.size();
    bytes.resize(start + count * item_size);
    return fread(bytes.data() + start, item_size, count, stdin) == count;
}

// Applies the stimulus, samples the response, and gives a rising clock edge.
static void run_cycle(Vsim& top, char* response) {
    top.tick = 0;
    top.eval();
    memcpy(response, &top.response[0], OUT_SIZE);
    if (CLOCKED) {
        top.tick = 1;
        top.eval();
    }
}

// A request is input records; the reply is as many output records.
static void serve_cycles(Vsim& top, FILE* replies) {
    for (std::vector<char> in, out; receive(in, IN_SIZE); in.clear()) {
        const size_t cycles = in.size() / IN_SIZE;
        out.resize(cycles * OUT_SIZE);
        for (size_t cycle = 0; cycle < cycles; ++cycle) {
            memcpy(&top.stimulus[0], &in[cycle * IN_SIZE], IN_SIZE);
            run_cycle(top, &out[cycle * OUT_SIZE]);
        }
        fwrite(out.data(), OUT_SIZE, cycles, replies);
        fflush(replies);
    }
}

// Plays the source of an AXI4-Stream. A request is input records, which join a queue, and then a
// byte for each cycle to run. The reply is a status byte and an output record for each cycle.
static void serve_stream(Vsim& top, FILE* replies) {
    enum { S_VALID = 1, M_READY = 2, RESET_N = 4, CONTROLS = 7 };  // of a cycle's byte and stimulus
    enum { S_READY = 1 };                                          // of the response
    enum { OFFERED = 1, UNREGISTERED = 2 };                        // of the status
    std::vector<char> queue, drives, out;
    bool waiting = false;
    uint32_t noise = 1;
    for (; receive(queue, IN_SIZE) && receive(drives, 1); drives.clear()) {
        out.resize(drives.size() * (1 + OUT_SIZE));
        char* record = out.data();
        size_t taken = 0;
        for (const char drive : drives) {
            if (!(drive & RESET_N)) taken = queue.size();
            const bool offered = taken < queue.size() && (waiting || (drive & S_VALID));
            if (offered) {
                memcpy(&top.stimulus[0], &queue[taken], IN_SIZE);
            } else {
                for (size_t word = 0; word < IN_SIZE / 4; ++word) {
                    noise = noise * 1664525 + 1013904223;
                    top.stimulus[word] = noise ^ noise >> 16;
                }
            }
            top.stimulus[0] = (top.stimulus[0] & ~CONTROLS) | (drive & ~S_VALID) | offered;
            char after_edge[OUT_SIZE];
            memcpy(after_edge, &top.response[0], OUT_SIZE);
            run_cycle(top, record + 1);
            const bool changed = memcmp(after_edge, record + 1, OUT_SIZE) != 0;
            record[0] = (offered ? OFFERED : 0) | (changed ? UNREGISTERED : 0);
            waiting = offered && !(record[1] & S_READY);
            if (offered && !waiting) taken += IN_SIZE;
            record += 1 + OUT_SIZE;
        }
        queue.erase(queue.begin(), queue.begin() + taken);
        fwrite(out.data(), 1, out.size(), replies);
        fflush(replies);
    }
}

int main(int, char** arguments) {
    // Whatever the design prints must not end up among the replies.
    FILE* replies = fdopen(dup(STDOUT_FILENO), "wb");
    dup2(STDERR_FILENO, STDOUT_FILENO);

    VerilatedContext context;
    context.randSeed(1);
    context.randReset(2);
    Vsim top{&context};
    (strcmp(arguments[1], "stream") == 0 ? serve_stream : serve_cycles)(top, replies);
    return 0;
}
