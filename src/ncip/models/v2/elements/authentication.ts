import {
  choice,
  type Model,
  one,
  oneOrMore,
  optional,
  sequence,
  type Value,
} from '../../../../core/model/index.js';
import { flag, secret, text } from '../../../../core/values/index.js';
import { Extensible } from './ext.js';
import { UserId } from './identifiers.js';
import { SchemeValuePair } from './scheme-value-pair.js';

const authenticationInput = sequence(
  {
    /** What the patron entered, such as a name or a barcode. */
    authenticationInputData: one('AuthenticationInputData', secret),
    authenticationDataFormatType: one('AuthenticationDataFormatType', SchemeValuePair),
    authenticationInputType: one('AuthenticationInputType', SchemeValuePair),
  },
  Extensible,
);
/** One thing that a user presents, such as a barcode or a PIN. */
export interface AuthenticationInput extends Value<typeof authenticationInput> {}
export const AuthenticationInput: Model<AuthenticationInput> = authenticationInput;

const userOrAuthentication = choice(
  { userId: one('UserId', UserId) },
  { authenticationInput: oneOrMore('AuthenticationInput', AuthenticationInput) },
);
/** A user, by id or by what they presented. */
export type UserOrAuthentication = Value<typeof userOrAuthentication>;
export const UserOrAuthentication: Model<UserOrAuthentication> = userOrAuthentication;

const promptOutput = sequence(
  {
    authenticationPromptData: one('AuthenticationPromptData', text),
    authenticationPromptType: one('AuthenticationPromptType', SchemeValuePair),
  },
  Extensible,
);
/** What a user is shown when asked to authenticate. */
export interface PromptOutput extends Value<typeof promptOutput> {}
const PromptOutput: Model<PromptOutput> = promptOutput;

const promptInput = sequence(
  {
    authenticationInputType: one('AuthenticationInputType', SchemeValuePair),
    authenticationDataFormatType: one('AuthenticationDataFormatType', SchemeValuePair),
    sensitiveDataFlag: optional('SensitiveDataFlag', flag),
  },
  Extensible,
);
/** What a user is to enter. */
export interface PromptInput extends Value<typeof promptInput> {}
const PromptInput: Model<PromptInput> = promptInput;

const authenticationPrompt = sequence(
  { promptOutput: one('PromptOutput', PromptOutput), promptInput: one('PromptInput', PromptInput) },
  Extensible,
);
/** One question that an agency asks to authenticate a user. */
export interface AuthenticationPrompt extends Value<typeof authenticationPrompt> {}
export const AuthenticationPrompt: Model<AuthenticationPrompt> = authenticationPrompt;
