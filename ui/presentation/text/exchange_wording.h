#pragma once

#include "app/exchange/diary/diary.h"
#include "app/exchange/export.h"
#include "app/exchange/sending/outbox.h"

#include <QCoreApplication>

namespace sphygma::ui {

/// Imports, exports and the outbox, in the user's language.
class ExchangeWording {
    Q_DECLARE_TR_FUNCTIONS(sphygma::ui::ExchangeWording)

public:
    static QString of(exchange::Field field);
    static QString of(exchange::DateOrder order);
    static QString of(exchange::Format format);
    static QString of(exchange::Separator separator);
    static QString of(exchange::gdt::Charset charset);
    static QString of(records::Acknowledge acknowledge);
    static QString of(exchange::Kind kind);
    static QString of(exchange::State state);
};

/// The one that a spreadsheet expects in the user's language.
exchange::Separator usualSeparator();

} // namespace sphygma::ui
