#include <stdio.h>

#include "sim/disassemble.h"
#include "tests/support/process.h"

TEST(ca65_assembles_the_text_of_every_opcode_back_to_its_bytes)
{
    enum { ORIGIN = 0x4000, ROUNDS = 4 };
    static uint8_t code[ROUNDS * 256 * LONGEST_INSTRUCTION];
    size_t size = 0;
    FILE *source = fopen(scratch_path("all.s"), "w");
    assert_non_null(source);
    fprintf(source, ".org %d\n", ORIGIN);

    for (int i = 0; i < ROUNDS * 256; i++) {
        uint8_t *bytes = code + size;
        bytes[0] = i;
        // No zero byte: ca65 would shorten an address below $100.
        for (int operand = 1; operand < LONGEST_INSTRUCTION; operand++)
            bytes[operand] = 1 + random_below(255);
        if (bytes[0] == 0x43) // ca65 allows TMA only one bit
            bytes[1] = 1 << random_below(8);
        char text[INSTRUCTION_TEXT_SIZE];
        disassemble(bytes, ORIGIN + size, text);
        fprintf(source, "%s\n", text);
        size += instruction_length(bytes[0]);
    }
    assert_int_equal(fclose(source), 0);

    MUST_RUN("ca65", "--cpu", "huc6280", "-o", scratch_path("all.o"), scratch_path("all.s"));
    MUST_RUN("ld65", "-t", "none", "-o", scratch_path("all.bin"), scratch_path("all.o"));
    struct bytes assembled = read_file(scratch_path("all.bin"));
    assert_int_equal(assembled.size, size);
    assert_memory_equal(assembled.data, code, size);
}

TEST(a_branch_target_wraps_round_the_address_space)
{
    char text[INSTRUCTION_TEXT_SIZE];
    disassemble((const uint8_t[]){0x9F, 0x12, 0x05}, 0xFFFD, text);
    assert_string_equal(text, "BBS1 $12,$0005");
}
