/* A list as a file of any kind: mostly CSV, and the ZIP around a workbook. */
#include "tests/fuzz/use_table.h"

const struct fuzz_target fuzz_target = {
    use_table,
    SEEDS("\xEF\xBB\xBFsep=;\r\nGoods in\r\nPart;Qty;Date\r\n\"A;\"\"B\";1.200;04.03.2026\r\n",
          "Part\tQuantity\tReceived\n=\"007\"\t1 200\t4 Mar 2026 14:05\nTotal\t1200\t\n",
          "Part,Qty,Date\n6.93E+12,5 pcs,3/14/26\n\"two\nlines\",7,46085\nB,1,2026年3月4日\n",
          ("Unit: KPCS\nDate,Part,Qty,,UOM,Conversion Factor,Total pcs\n,,Ordered,Received\n"
           "115/03/04,A,9,5.0,Box of 10,100,500\n,[B] b,3,\"1,5-\",千个,,\n")),
    SEEDS("examples/*.csv", "examples/*.xlsx")};
