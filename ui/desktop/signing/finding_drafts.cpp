#include "ui/desktop/signing/finding_drafts.h"

#include "app/workflows/session/app_context.h"

namespace sphygma::ui {

FindingDrafts::Name FindingDrafts::nameOf(const QStringList& report) const
{
    const QStringList whose{QString::fromStdString(m_app.database.location().shown),
                            m_app.session.user().value_or(records::User()).name};
    return {(whose + report).join(u'\n')};
}

void FindingDrafts::type(const Name& name, const QString& text, const QString& stored)
{
    if (text == stored)
        m_texts.erase(name);
    else
        m_texts[name] = text;
}

QString FindingDrafts::textOr(const Name& name, const QString& stored) const
{
    const auto draft = m_texts.find(name);
    return draft == m_texts.end() ? stored : draft->second;
}

void FindingDrafts::noteSaved(const Name& name, const QString& text)
{
    if (textOr(name, text) == text) m_texts.erase(name);
}

} // namespace sphygma::ui
