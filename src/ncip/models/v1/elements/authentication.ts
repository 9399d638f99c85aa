import { choice, one, oneOrMore, optional, sequence } from '../../../../core/model/index.js';
import { flag } from '../../../../core/values/index.js';
import { UniqueUserId } from './identifiers.js';
import { SchemeValuePair, secret, text } from './values.js';

/** One thing that a user gave to prove who they are, such as a barcode or a PIN. */
export const AuthenticationInput = sequence({
  /** What the patron entered, such as a name or a barcode. */
  authenticationInputData: one('AuthenticationInputData', secret),
  authenticationDataFormatType: one('AuthenticationDataFormatType', SchemeValuePair),
  authenticationInputType: one('AuthenticationInputType', SchemeValuePair),
});

/** What to show a user who is to log in. */
export const PromptOutput = sequence({
  authenticationPromptData: one('AuthenticationPromptData', text),
  authenticationPromptType: one('AuthenticationPromptType', SchemeValuePair),
});

/** What the user is to enter, and whether to hide it. */
export const PromptInput = sequence({
  authenticationInputType: one('AuthenticationInputType', SchemeValuePair),
  authenticationDataFormatType: one('AuthenticationDataFormatType', SchemeValuePair),
  sensitiveDataFlag: optional('SensitiveDataFlag', flag),
});

/** One question of an agency's login. */
export const AuthenticationPrompt = sequence({
  promptOutput: one('PromptOutput', PromptOutput),
  promptInput: one('PromptInput', PromptInput),
});

/** A user, by their key or by what they entered. */
export const UserOrCredentials = choice(
  { uniqueUserId: one('UniqueUserId', UniqueUserId) },
  { authenticationInput: oneOrMore('AuthenticationInput', AuthenticationInput) },
);
