import {
  choice,
  type Model,
  one,
  oneOrMore,
  optional,
  sequence,
  type Value,
} from '../../../../core/model/index.js';
import { flag } from '../../../../core/values/index.js';
import { UniqueUserId } from './identifiers.js';
import { SchemeValuePair, secret, text } from './values.js';

const authenticationInput = sequence({
  /** What the patron entered, such as a name or a barcode. */
  authenticationInputData: one('AuthenticationInputData', secret),
  authenticationDataFormatType: one('AuthenticationDataFormatType', SchemeValuePair),
  authenticationInputType: one('AuthenticationInputType', SchemeValuePair),
});
/** One thing that a user gave to prove who they are, such as a barcode or a PIN. */
export interface AuthenticationInput extends Value<typeof authenticationInput> {}
export const AuthenticationInput: Model<AuthenticationInput> = authenticationInput;

const promptOutput = sequence({
  authenticationPromptData: one('AuthenticationPromptData', text),
  authenticationPromptType: one('AuthenticationPromptType', SchemeValuePair),
});
/** What to show a user who is to log in. */
export interface PromptOutput extends Value<typeof promptOutput> {}
const PromptOutput: Model<PromptOutput> = promptOutput;

const promptInput = sequence({
  authenticationInputType: one('AuthenticationInputType', SchemeValuePair),
  authenticationDataFormatType: one('AuthenticationDataFormatType', SchemeValuePair),
  sensitiveDataFlag: optional('SensitiveDataFlag', flag),
});
/** What the user is to enter, and whether to hide it. */
export interface PromptInput extends Value<typeof promptInput> {}
const PromptInput: Model<PromptInput> = promptInput;

const authenticationPrompt = sequence({
  promptOutput: one('PromptOutput', PromptOutput),
  promptInput: one('PromptInput', PromptInput),
});
/** One question of an agency's login. */
export interface AuthenticationPrompt extends Value<typeof authenticationPrompt> {}
export const AuthenticationPrompt: Model<AuthenticationPrompt> = authenticationPrompt;

const userOrCredentials = choice(
  { uniqueUserId: one('UniqueUserId', UniqueUserId) },
  { authenticationInput: oneOrMore('AuthenticationInput', AuthenticationInput) },
);
/** A user, by their key or by what they entered. */
export type UserOrCredentials = Value<typeof userOrCredentials>;
export const UserOrCredentials: Model<UserOrCredentials> = userOrCredentials;
