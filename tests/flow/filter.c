// Applies FUNCTION to each hexadecimal number of its input, and prints the result likewise.

#include <stdio.h>
#include <string.h>

#include "ecc.h"

int main(void)
{
    char digits[1024];
    while (scanf("%1023s", digits) == 1) {
        uint8_t in[(IN_BITS + 7) / 8] = {0}, out[(OUT_BITS + 7) / 8];
        for (size_t at = 0, count = strlen(digits); at < count; at++) {
            unsigned digit;
            sscanf(&digits[count - 1 - at], "%1x", &digit);
            in[at / 2] |= (uint8_t)(digit << at % 2 * 4);
        }
        // Neither the spare bits nor what the output held may matter.
        if (IN_BITS % 8)
            in[sizeof in - 1] |= (uint8_t)(0xff << IN_BITS % 8);
        memset(out, 0xa5, sizeof out);
#ifdef RETURNS
        printf("%d ", FUNCTION(in, out));
#else
        FUNCTION(in, out);
#endif
        for (int at = (OUT_BITS + 3) / 4 - 1; at >= 0; at--)
            printf("%x", out[at / 2] >> at % 2 * 4 & 15);
        printf("\n");
    }
    return 0;
}
