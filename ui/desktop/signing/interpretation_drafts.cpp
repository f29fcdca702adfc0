#include "ui/desktop/signing/interpretation_drafts.h"

#include "app/workflows/session/app_context.h"

namespace sphygma::ui {

InterpretationDrafts::Key InterpretationDrafts::makeKey(const QStringList& report) const
{
    const QStringList owner{QString::fromStdString(m_app.database.location().displayName),
                            m_app.session.user().value_or(records::User()).name};
    return {(owner + report).join(u'\n')};
}

void InterpretationDrafts::setText(const Key& key, const QString& text, const QString& stored)
{
    if (text == stored)
        m_texts.erase(key);
    else
        m_texts[key] = text;
}

QString InterpretationDrafts::textOr(const Key& key, const QString& stored) const
{
    const auto draft = m_texts.find(key);
    return draft == m_texts.end() ? stored : draft->second;
}

void InterpretationDrafts::markSaved(const Key& key, const QString& text)
{
    if (textOr(key, text) == text) m_texts.erase(key);
}

} // namespace sphygma::ui
