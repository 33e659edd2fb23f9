/* The list of the papers and photos that came with the goods. */
#include "reports/lot/sections/sections.h"

static struct message_list remarks_of(struct arena *arena, const struct lot_attachment *attachment)
{
    struct message_list remarks = {0};
    if (attachment->withdrawn_by.name)
        *LIST_PUSH(arena, &remarks) = MESSAGE(arena, "withdrawn by {name}: {reason}", "name",
                                              signature_text(arena, &attachment->withdrawn_by),
                                              "reason", attachment->why_withdrawn);
    if (attachment->note)
        *LIST_PUSH(arena, &remarks) = message_verbatim(arena, attachment->note);
    if (attachment->also_on)
        *LIST_PUSH(arena, &remarks) = attachment_remark(arena, attachment);
    return remarks;
}

void section_missing_certificate(const struct lot_content *content)
{
    struct document *document = content->document;
    if (lot_lacks_certificate(content->lot))
        document_paragraph(document,
                           DOCUMENT_SAY(document, "The supplier's terms require a certificate of "
                                                  "conformance, and none is attached."));
}

void section_attachments(const struct lot_content *content)
{
    struct document *document = content->document;
    const struct lot *lot = content->lot;
    if (!lot->attachments.count && !lot->agreement.needs_certificate)
        return;
    document_heading(document, TERM("Attachments"));
    section_missing_certificate(content);
    if (!lot->attachments.count)
        return;
    struct pdf_table *table = PDF_TABLE(document, 7.5F, {TERM("Kind"), 20}, {TERM("File"), 27},
                                        {TERM("Attached by"), 21}, {TERM("Notes"), 32});
    LIST_EACH (attachment, &lot->attachments) {
        const struct message_list remarks = remarks_of(content->arena, attachment);
        bool faint = attachment->withdrawn_by.name != NULL;
        PDF_CELLS(
            table,
            {document_term(document, attachment_kind_title(attachment->kind)), .faint = faint},
            {attachment->name, .faint = faint},
            {signature_text(content->arena, &attachment->by), .faint = faint},
            {document_say_each(document, &remarks)});
    }
    pdf_table_end(table);
}
