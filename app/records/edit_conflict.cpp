#include "app/records/edit_conflict.h"

#include "app/records/store/failure.h"

namespace sphygma::records {

Fields selectEditedFields(const Fields& loaded, const Fields& edited, const Fields& stored)
{
    Fields changes;
    for (std::size_t i = 0; i < edited.size(); ++i) {
        const auto valueIn = [i](const Fields& fields) { return fields.at(i).second.variant().toString(); };
        if (valueIn(edited) == valueIn(loaded) || valueIn(edited) == valueIn(stored)) continue;
        if (valueIn(stored) != valueIn(loaded))
            throwError(ErrorKind::Conflict,
                       Message::tr("Nothing was saved, because someone else has changed \"%1\" to \"%2\" in the "
                                   "meantime, and you entered \"%3\". Open it again.")
                           .arg(verbatim(valueIn(loaded)))
                           .arg(verbatim(valueIn(stored)))
                           .arg(verbatim(valueIn(edited))));
        changes.push_back(edited[i]);
    }
    return changes;
}

} // namespace sphygma::records
