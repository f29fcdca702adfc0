#pragma once

#include "app/exchange/diary/diary.h"
#include "app/exchange/export.h"
#include "app/exchange/gdt/messages.h"
#include "app/exchange/sending/outbox.h"

#include <QCoreApplication>

namespace sphygma::ui {

/// Provides translated names for the options and states of imports, exports and the outbox.
class ExchangeFormatter {
    Q_DECLARE_TR_FUNCTIONS(sphygma::ui::ExchangeFormatter)

public:
    static QString displayName(exchange::DiaryField field);
    static QString displayName(exchange::DateOrder order);
    static QString displayName(exchange::ExportFormat format);
    static QString displayName(exchange::CsvSeparator separator);
    static QString displayName(exchange::gdt::Charset charset);
    static QString displayName(records::AcknowledgementMode acknowledge);
    static QString displayName(exchange::MessageKind kind);
    static QString displayName(exchange::gdt::FileNaming naming);
    static QString displayName(exchange::OutboxState state);
};

/// Returns the CSV separator that a spreadsheet expects in the user's region.
exchange::CsvSeparator defaultCsvSeparator();

} // namespace sphygma::ui
