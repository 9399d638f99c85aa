import { choice, one, oneOrMore, optional, sequence } from '../../../../core/model/index.js';
import { flag, secret, text } from '../../../../core/values/index.js';
import { Extensible } from './ext.js';
import { UserId } from './identifiers.js';
import { SchemeValuePair } from './scheme-value-pair.js';

/** One thing that a user presents, such as a barcode or a PIN. */
export const AuthenticationInput = sequence(
  {
    /** What the patron entered, such as a name or a barcode. */
    authenticationInputData: one('AuthenticationInputData', secret),
    authenticationDataFormatType: one('AuthenticationDataFormatType', SchemeValuePair),
    authenticationInputType: one('AuthenticationInputType', SchemeValuePair),
  },
  Extensible,
);

/** A user, by id or by what they presented. */
export const UserOrAuthentication = choice(
  { userId: one('UserId', UserId) },
  { authenticationInput: oneOrMore('AuthenticationInput', AuthenticationInput) },
);

/** What a user is shown when asked to authenticate. */
export const PromptOutput = sequence(
  {
    authenticationPromptData: one('AuthenticationPromptData', text),
    authenticationPromptType: one('AuthenticationPromptType', SchemeValuePair),
  },
  Extensible,
);

/** What a user is to enter. */
export const PromptInput = sequence(
  {
    authenticationInputType: one('AuthenticationInputType', SchemeValuePair),
    authenticationDataFormatType: one('AuthenticationDataFormatType', SchemeValuePair),
    sensitiveDataFlag: optional('SensitiveDataFlag', flag),
  },
  Extensible,
);

/** One question that an agency asks to authenticate a user. */
export const AuthenticationPrompt = sequence(
  { promptOutput: one('PromptOutput', PromptOutput), promptInput: one('PromptInput', PromptInput) },
  Extensible,
);
