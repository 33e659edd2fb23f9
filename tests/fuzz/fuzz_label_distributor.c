/* LCSC's and TME's labels. */
#include "tests/fuzz/fuzz.h"
#include "tests/fuzz/use_label.h"

static bool run(struct arena *arena, struct bytes input)
{
    return use_scan(arena, input.data);
}

const struct fuzz_target fuzz_target = {
    run, SEEDS("{pbn:P1,on:S1,pc:C7,pm:A,1,qty:25,mc:,hp:null}",
               "{\"pc\":\"C7\",\"pm\":\"A\",\"qty\":2}",
               "QTY:2 PN:S PO:1234567/2 CPO:7 MPN:A RoHS https://www.tme.eu/details/S",
               "PS 1PMPNA Q2 K1234567/2")};
