#include "app/records/store/failure.h"

namespace sphygma::records {

void throwError(ErrorKind kind, Message message)
{
    throw Failure({kind, std::move(message)});
}

Message verbatim(const QString& text)
{
    return Message::verbatim(text.toStdString());
}

} // namespace sphygma::records
