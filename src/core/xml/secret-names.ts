const SECRET_NAME = /authe?n|authori[sz]ationdetail|passw|secret|securitycode|^pin$/i;

/** Whether an element is named like one that holds a password or a PIN, even if it is misspelt. */
export function isSecretName(name: string): boolean {
  return SECRET_NAME.test(name);
}
