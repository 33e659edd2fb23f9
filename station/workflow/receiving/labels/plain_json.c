/* A JSON label whose keys say plainly what they hold. */
#include "station/workflow/receiving/labels/formats.h"
#include "station/workflow/receiving/labels/own_fields.h"

#include <string.h>

#define QUANTITY_KEYS "qty quantity pcs 数量 數量"

/* In lower case, without spaces, hyphens and underscores. */
static const struct meaning meanings[] = {
    {LABEL_PART, "mpn mfrpn mfgpn manufacturerpart manufacturerpartno manufacturerpartnumber"},
    {LABEL_PART, "model modelno modelnumber 型号 型號"},
    {LABEL_PART,
     "pn p/n part partno partnumber partcode material materialno materialnumber "
     "materialcode itemno itemnumber itemcode productcode 料号 料號 物料编码 品号 品號"},
    {LABEL_PART, "sku item"},
    {LABEL_OUR_PART, "cpn ourpart customerpn customerpart customerpartno customerpartnumber "
                     "客户料号 客戶料號"},
    {LABEL_QUANTITY, QUANTITY_KEYS},
    {LABEL_UNIT, "unit units uom unitofmeasure 单位 單位"},
    {LABEL_LOT, "lot lotno lotnumber lotcode lotid batch batchno batchnumber batchcode batchid "
                "批号 批號 批次 批次号"},
    {LABEL_DATE_CODE, "dc d/c datecode 周期 週期"},
    {LABEL_DATE_CODE, "productiondate mfgdate manufacturedate 生产日期 生產日期"},
    {LABEL_ORDER, "po pono ponumber purchaseorder purchaseordernumber 采购单号 採購單號"},
    {LABEL_ORDER, "order orderno ordernumber 订单号 訂單號"},
    {LABEL_PACKAGE, "packageid cartonid boxid reelid sscc"},
    {0}};

static const char *plain_key(struct arena *arena, const char *key)
{
    char *plain = text_fold(arena, key), *out = plain;
    for (const char *at = plain; *at; at++)
        if (!strchr(" -_", *at))
            *out++ = *at;
    *out = 0;
    return plain;
}

/* Beside `qtyPerBox` or `totalQty`, `qty` could count anything. */
static bool is_other_count(const char *key)
{
    static const char *const signs[] = {"qty",       "quantity", "pcs", "perbox",
                                        "percarton", "数量",     "數量"};
    for (size_t i = 0; i < COUNT_OF(signs); i++)
        if (strstr(key, signs[i]))
            return !label_word_among(key, QUANTITY_KEYS);
    return false;
}

/* As `unitName` or `baseUom`. A price's unit or a plant's is not the quantity's. */
static bool is_unit(const struct label_field *field)
{
    static const char *const signs[] = {"unit",     "uom",      "measure",  "einheit",
                                        "计量",     "計量",     "单位名称", "單位名稱",
                                        "库存单位", "庫存單位", "基本单位"};
    static const char *const others[] = {"price",    "cost", "weight",   "wt",
                                         "length",   "size", "dim",      "volume",
                                         "business", "org",  "handling", "serial"};
    const char *key = field->identifier;
    for (size_t i = 0; i < COUNT_OF(others); i++)
        if (strstr(key, others[i]))
            return false;
    bool is_number = !field->value[strspn(field->value, "0123456789.")];
    for (size_t i = 0; i < COUNT_OF(signs) && !is_number; i++)
        if (strstr(key, signs[i]))
            return true;
    return label_word_among(key, "um u/m meins") && !is_number;
}

bool plain_json_read(struct arena *arena, const struct scan *scan, struct label_list *labels,
                     struct error *err)
{
    struct label_field_list fields = {0};
    struct label label = {.format = "JSON", .part_may_be_ours = true};
    const char *other_count = NULL;
    if (!own_fields_from_json(arena, scan->text, &fields))
        return true;
    LIST_EACH (field, &fields) {
        const char *key = plain_key(arena, field->identifier);
        other_count = is_other_count(key) ? field->identifier : other_count;
        field->identifier = key;
    }
    if (!meaning_apply(arena, meanings, &fields, &label, err))
        return false;
    if (!label.part && !label.our_part)
        return true;
    if (other_count)
        return error_say(err, ERROR_INPUT,
                         MESSAGE(arena,
                                 "the label's {field} field leaves in doubt what the carton holds; "
                                 "an engineer can teach this label",
                                 "field", text_shorten(arena, other_count, 40)));
    LIST_EACH (field, &label.others)
        if (label.quantity && is_unit(field) && !label_check_unit(arena, field->value, err))
            return false;
    *LIST_PUSH(arena, labels) = label;
    return true;
}
