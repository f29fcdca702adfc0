#pragma once

#include "app/workflows/session/app_context.h"

#include <QStringList>

#include <map>

namespace sphygma::ui {

/// Holds the edited interpretation texts that have not been saved to the database yet.
class InterpretationDrafts {
public:
    /// Identifies one version of a report, for one user in one database.
    struct Key {
        QString text;

        auto operator<=>(const Key& other) const { return text.compare(other.text) <=> 0; }
        bool operator==(const Key&) const = default;
    };

    explicit InterpretationDrafts(const workflows::AppContext& app) : m_app(app) {}

    /// `report` holds the values that distinguish the report from all others of its kind.
    Key makeKey(const QStringList& report) const;

    /// Stores `text` as a draft, or drops the draft if it equals `stored`, the text in the database.
    void setText(const Key& key, const QString& text, const QString& stored);
    QString textOr(const Key& key, const QString& stored) const;
    /// Drops the draft once `text` has been saved, unless it has been edited again in the meantime.
    void markSaved(const Key& key, const QString& text);
    bool empty() const { return m_texts.empty(); }

private:
    const workflows::AppContext& m_app;
    std::map<Key, QString> m_texts;
};

} // namespace sphygma::ui
