#pragma once

#include "app/workflows/session/app_context.h"

#include <QStringList>

#include <map>

namespace sphygma::ui {

/// Findings that were typed, and that the records do not have yet.
class FindingDrafts {
public:
    /// A version of a report, for one user in one database.
    struct Name {
        QString text;

        auto operator<=>(const Name& other) const { return text.compare(other.text) <=> 0; }
        bool operator==(const Name&) const = default;
    };

    explicit FindingDrafts(const workflows::AppContext& app) : m_app(app) {}

    /// `report` tells it from all others of its kind.
    Name nameOf(const QStringList& report) const;

    /// `stored` is what the records have.
    void type(const Name& name, const QString& text, const QString& stored);
    QString textOr(const Name& name, const QString& stored) const;
    /// What has been typed since then stays.
    void noteSaved(const Name& name, const QString& text);
    bool empty() const { return m_texts.empty(); }

private:
    const workflows::AppContext& m_app;
    std::map<Name, QString> m_texts;
};

} // namespace sphygma::ui
