#pragma once

#include "core/beats/beat_kinds.h"

#include <QKeyEvent>

namespace sphygma::ui {

/// Returns the class whose letter was typed: N, S, V or Q.
inline std::optional<beats::BeatKind> beatClassForKey(const QKeyEvent& event)
{
    if (event.modifiers().testAnyFlags(Qt::ControlModifier | Qt::AltModifier)) return std::nullopt;
    for (const beats::BeatKind kind : enumValues<beats::BeatKind>())
        if (event.key() == classLetter(kind).front()) return kind;
    return std::nullopt;
}

/// Accepts the event if it offers to override a shortcut with a class letter. The search field then leaves that key
/// alone.
inline bool claimClassKey(QEvent& event)
{
    if (event.type() != QEvent::ShortcutOverride || !beatClassForKey(static_cast<QKeyEvent&>(event))) return false;
    event.accept();
    return true;
}

} // namespace sphygma::ui
