#pragma once

#include "app/records/pending/pending_interpretations.h"
#include "app/workflows/session/app_context.h"

#include <QStringList>

#include <map>

namespace sphygma::ui {

/// Holds the edited interpretation texts that have not been saved to the database yet. They are written to the
/// local disk before each save and on destruction.
class InterpretationDrafts {
public:
    /// Identifies one version of a report, for one user in one database.
    struct Key {
        QString text;

        auto operator<=>(const Key& other) const { return text.compare(other.text) <=> 0; }
        bool operator==(const Key&) const = default;
    };

    explicit InterpretationDrafts(const workflows::AppContext& app) : m_app(app) {}
    ~InterpretationDrafts();
    InterpretationDrafts(const InterpretationDrafts&) = delete;
    InterpretationDrafts& operator=(const InterpretationDrafts&) = delete;

    /// `report` holds the values that distinguish the report from all others of its kind.
    Key makeKey(const QStringList& report) const;

    /// Stores `text` as a draft, or drops the draft if it equals `stored`, the text in the database.
    void setText(const Key& key, const QString& text, const QString& stored);
    QString textOr(const Key& key, const QString& stored) const;
    /// Drops the draft once `text` has been saved, unless it has been edited again in the meantime.
    void markSaved(const Key& key, const QString& text);
    void discard(const Key& key);
    /// Takes over a draft that an earlier run left on the disk. If someone else has changed the `stored` text since the
    /// draft was begun, their text is put in front of it. Returns whether there is a draft.
    bool recover(const Key& key, const QString& stored);
    void keepOnDisk();

    bool empty() const { return m_drafts.empty(); }
    bool areAllOnDisk() const;

private:
    struct Draft {
        records::DatabaseLocation database;
        records::PendingInterpretation pending;
        bool isOnDisk = false;
    };

    const workflows::AppContext& m_app;
    std::map<Key, Draft> m_drafts;
};

} // namespace sphygma::ui
