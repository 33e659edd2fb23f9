/* A web page, a web archive or an XML Spreadsheet, as ERPs save them under the name .xls. */
#include "tests/fuzz/use_table.h"

const struct fuzz_target fuzz_target = {
    use_table,
    SEEDS(
        "<html><meta charset=\"gb2312\"><style>td{}</style><table><tr><th rowspan=2>Part<th "
        "colspan='2'>Qty<tr><th>Ordered<th>Received<!-- x --><tr style='display:none'><td "
        "rowspan=2>\xB1\xB1&amp;&#x41;<br>b<td>9<td>1&nbsp;200</td></tr><tr><td>1<td>2</table>",
        "MIME-Version: 1.0\nContent-Transfer-Encoding: quoted-printable\n\n<html><table><tr><td "
        "class=3Dx>Pa=\nrt<td>Qty<tr><td>=E5=8C=97<td>5</table>",
        "<?xml version='1.0'?><Workbook><ss:Worksheet ss:Name='In'><Table><Row><Cell><Data>Part"
        "</Data></Cell><Cell ss:Index='3'><Data>Qty</Data></Cell></Row><Row ss:Index='4' "
        "ss:Hidden='1'><Cell ss:MergeAcross='1' ss:MergeDown='1'><Data ss:Type='DateTime'>A</Data>"
        "<Comment/></Cell><Cell ss:Formula='=1'><Data ss:Type='Number'>5.0</Data></Cell></Row>"
        "</Table></ss:Worksheet></Workbook>")};
