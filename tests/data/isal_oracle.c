/* What Intel ISA-L computes. MATRIX is cauchy or vandermonde.
 *
 *   oracle matrix MATRIX K M            the parity rows, a line each
 *   oracle encode MATRIX K M HEX        the parity shards of K equally long data shards
 *   oracle lose   MATRIX K M SHARD...   whether the other K shards determine the data
 */
#include <isa-l/erasure_code.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

static unsigned char matrix[256 * 256], square[256 * 256], inverse[256 * 256];
static unsigned char tables[32 * 128 * 128], bytes[256 * 64];

static void print_matrix(int k, int m) {
    for (int at = 0; at < k * m; at++)
        printf("%02x%c", matrix[k * k + at], (at + 1) % k ? ' ' : '\n');
}

static void encode(int k, int m, const char *hex) {
    int length = strlen(hex) / 2 / k;
    unsigned char *shards[256];
    for (int at = 0; at < k * length; at++) sscanf(hex + 2 * at, "%2hhx", &bytes[at]);
    for (int shard = 0; shard < k + m; shard++) shards[shard] = bytes + shard * length;
    ec_init_tables(k, m, matrix + k * k, tables);
    ec_encode_data(length, k, m, tables, shards, shards + k);
    for (int at = 0; at < m * length; at++) printf("%02x", shards[k][at]);
}

static void lose(int k, int m, char **lost) {
    char is_lost[256] = {0};
    for (; *lost; lost++) is_lost[atoi(*lost)] = 1;
    for (int shard = 0, row = 0; shard < k + m && row < k; shard++)
        if (!is_lost[shard]) memcpy(square + k * row++, matrix + k * shard, k);
    printf(gf_invert_matrix(square, inverse, k) ? "singular" : "invertible");
}

int main(int argc, char **argv) {
    if (argc < 5) return 2;
    int k = atoi(argv[3]), m = atoi(argv[4]);
    (strcmp(argv[2], "cauchy") ? gf_gen_rs_matrix : gf_gen_cauchy1_matrix)(matrix, k + m, k);
    if (!strcmp(argv[1], "matrix")) print_matrix(k, m);
    if (!strcmp(argv[1], "encode")) encode(k, m, argv[5]);
    if (!strcmp(argv[1], "lose")) lose(k, m, argv + 5);
    return 0;
}
